import { Badge } from "@/components/ui/badge";
import { InfoPopover } from "@/components/ui/info-popover";
import { isWeakPin } from "@/lib/engines/pins";
import { formatInterval, formatList, plural } from "@/lib/format";
import type { Interval } from "@/lib/stats/wilson";
import type { Rate } from "@/lib/trends/trend-schema";

const MODELS_SHOWN = 8;

/** What stands behind a figure that came from a model. */
export type Basis = Pick<Rate, "checks" | "modelPins" | "promptVersions">;

function Models({ pins }: { pins: readonly string[] }) {
  if (pins.length === 0) return "Not named by these answers";
  return (
    <ul>
      {pins.slice(0, MODELS_SHOWN).map((pin) => (
        <li key={pin}>
          <span className="font-mono text-xs">{pin}</span>
          {isWeakPin(pin) && <span className="text-warn"> (weak pin)</span>}
        </li>
      ))}
      {pins.length > MODELS_SHOWN && <li>and {pins.length - MODELS_SHOWN} more</li>}
    </ul>
  );
}

function Clustered({ interval }: { interval: Interval }) {
  if (interval.upper - interval.lower === 1)
    return <p className="mt-2">It takes two keywords or more to say anything of questions like these.</p>;
  return (
    <p className="mt-2">
      For questions like these, it most likely lies within{" "}
      <span className="whitespace-nowrap font-medium">{formatInterval(interval)}</span> (clustered by
      keyword).
    </p>
  );
}

interface IndicativeBadgeProps {
  /** The 95% interval, formatted. */
  range: string;
  /** For a citation rate: its interval clustered by keyword. */
  clustered?: Interval;
  basis: Basis;
}

export function IndicativeBadge({
  range,
  clustered,
  basis: { checks, modelPins, promptVersions },
}: IndicativeBadgeProps) {
  return (
    <InfoPopover
      trigger={
        <Badge className="font-normal tabular-nums">
          ~indicative <span className="font-medium text-ink">{range}</span>
        </Badge>
      }
    >
      <p>
        From {plural(checks, "answer")}. For the questions asked, the true figure most likely lies within{" "}
        <span className="whitespace-nowrap font-medium">{range}</span> (95% interval). Another run may differ.
      </p>
      {clustered && <Clustered interval={clustered} />}
      <dl className="mt-2 grid grid-cols-[auto_1fr] gap-x-3 gap-y-1 border-t pt-2">
        <dt className="whitespace-nowrap text-muted">{modelPins.length > 1 ? "Models" : "Model"}</dt>
        <dd>
          <Models pins={modelPins} />
        </dd>
        <dt className="whitespace-nowrap text-muted">Prompt</dt>
        <dd>{formatList(promptVersions)}</dd>
      </dl>
      {modelPins.some(isWeakPin) && (
        <p className="mt-2 text-muted text-xs">A weak pin has no date, so the model can change behind it.</p>
      )}
    </InfoPopover>
  );
}
