import Link from "next/link";
import type { ReactNode } from "react";
import type { ChartMarker } from "@/components/charts/markers";
import { ExportButton } from "@/components/exports/export-button";
import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { useReportLink } from "@/components/filters/filter-context";
import { Card, CardHeader } from "@/components/ui/card";
import { EngineLabel } from "@/components/ui/engine-label";
import type { Change, Comparison } from "@/lib/changes/change-schema";
import { engineLabel } from "@/lib/engines/catalog";
import { formatCount, formatDay, formatDays, plural } from "@/lib/format";
import { poolRates } from "@/lib/trends/rate";
import { describeChange, formatDifference, formatDifferenceRange, listLeftOut } from "./describe-change";
import { DifferenceBar, reachOf } from "./difference-bar";
import { toDateParams } from "./use-periods";
import { VERDICT_LOOKS, VerdictLabel } from "./verdict-badge";

function describeBasis({ before, after, queries }: Change): string {
  const unused = before.allChecks + after.allChecks - before.checks - after.checks;
  const compared = `${formatCount(before.checks)} earlier and ${formatCount(after.checks)} later answers to ${plural(queries, "question")}.`;
  return unused > 0
    ? `${compared} Another ${formatCount(unused)} had nothing like them to compare with.`
    : compared;
}

interface VerdictRowProps {
  label: string;
  name: ReactNode;
  change: Change;
  reach: number;
  children?: ReactNode;
}

function VerdictRow({ label, name, change, reach, children }: VerdictRowProps) {
  const { verdict, difference, before, after } = change;
  return (
    <li
      aria-label={label}
      className="grid items-center gap-x-6 gap-y-3 border-t p-4 sm:px-5 lg:grid-cols-[minmax(0,1fr)_26rem]"
    >
      <div className="min-w-0">
        <h3 className="flex flex-wrap items-center gap-x-2.5 font-semibold">
          {name} <VerdictLabel change={change} />
        </h3>
        <p className="mt-1 text-pretty">{describeChange(change)}</p>
        <div className="wrap-anywhere mt-1 space-y-1 text-muted text-xs">
          {difference !== null && <p>{describeBasis(change)}</p>}
          {children}
        </div>
      </div>
      {difference !== null && (
        <div className="grid grid-cols-[minmax(0,1fr)_9.5rem] items-center gap-4">
          <DifferenceBar value={change} reach={reach} tone={VERDICT_LOOKS[verdict].tone} />
          <div className="text-right">
            <p className="font-semibold text-xl tabular-nums tracking-tight">
              {formatDifference(difference)}
            </p>
            <IndicativeBadge
              range={formatDifferenceRange(change)}
              basis={poolRates([before, after].map((side) => ({ ...side, cited: 0 })))}
            />
          </div>
        </div>
      )}
    </li>
  );
}

function Caveats({
  change,
  markers,
}: {
  change: Comparison["data"][number];
  markers: readonly ChartMarker[];
}) {
  const models = useReportLink()("/models");
  if (change.verdict === "model_changed") {
    return (
      <p>
        <span className="font-mono">
          {change.before.modelPins.join(", ")} → {change.after.modelPins.join(", ")}
        </span>
        .{" "}
        <Link className="link" href={models}>
          Find the model's part with a bridge run
        </Link>
      </p>
    );
  }
  const silent = markers.findLast(
    (marker) => marker.kind === "silent_update" && marker.engine === change.engine,
  );
  return (
    silent && (
      <p className="text-warn">
        Read with care: a{" "}
        <Link className="link" href={models}>
          possible silent update
        </Link>{" "}
        around {formatDay(silent.day)} may have changed the model behind its name.
      </p>
    )
  );
}

export function EngineVerdicts({
  comparison,
  markers,
}: {
  comparison: Comparison;
  markers: readonly ChartMarker[];
}) {
  const { data, overall, leftOut, before, after } = comparison;
  const reach = reachOf([...data, overall]);
  return (
    <Card>
      <CardHeader
        title="Citation rate"
        actions={<ExportButton table="verdicts" params={toDateParams(comparison)} />}
        description={`${formatDays(after)} against ${formatDays(before)}. Each question is compared with itself. A bar that crosses the line could be chance.`}
      />
      <ul aria-label="Verdicts">
        {data.map((change) => (
          <VerdictRow
            key={change.engine}
            label={engineLabel(change.engine)}
            name={<EngineLabel engine={change.engine} />}
            change={change}
            reach={reach}
          >
            <Caveats change={change} markers={markers} />
          </VerdictRow>
        ))}
        {data.length - leftOut.length > 1 && overall.difference !== null && (
          <VerdictRow label="Together" name="Together" change={overall} reach={reach}>
            {leftOut.length > 0 && <p>Leaves out {listLeftOut(leftOut)}.</p>}
          </VerdictRow>
        )}
      </ul>
    </Card>
  );
}
