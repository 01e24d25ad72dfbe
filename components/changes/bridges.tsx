import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { useFilter, useFiltered } from "@/components/filters/filter-context";
import { useSite } from "@/components/sites/site-context";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import type { Origin } from "@/db/vocabulary";
import type { Bridge } from "@/lib/changes/bridge-schema";
import { engineLabel } from "@/lib/engines/catalog";
import { formatDay, formatDays } from "@/lib/format";
import { BridgeDialog } from "./bridge-dialog";
import { formatDifference, formatDifferenceRange } from "./describe-change";
import { DifferenceBar, reachOf } from "./difference-bar";
import { ALL_DAYS } from "./use-markers";

const OFFER =
  "A bridge run asks the old and the new model the same questions on the same day. Whatever differs then is the model's doing; the rest is your site's, or the web's.";

const OFFERS: Record<Origin, string> = {
  api: `${OFFER} Run it soon: providers retire old models.`,
  sample: `${OFFER} The sample site calls no engine, so there is none to run here. On your own site, this card offers one with its cost.`,
  imported: `${OFFER} Imported answers come from no call of ours, so they cannot be bridged.`,
};

function describeSplit({ rest }: Bridge): string {
  if (rest && rest.ciLower > 0) return "Apart from the model, you gained.";
  if (rest && rest.ciUpper < 0) return "Apart from the model, you lost ground.";
  return "Apart from the model, no change stands out from chance. More samples narrow the ranges.";
}

function Outcome({ bridge }: { bridge: Bridge }) {
  const { origin } = useFilter().filter;
  const { oldPin, detail } = bridge;
  switch (bridge.status) {
    case "not_run":
      return <Notice>{OFFERS[origin]}</Notice>;
    case "running":
      return <Notice tone="accent">The bridge is running. Its figures fill in as answers arrive.</Notice>;
    case "measured":
      return <Notice tone="accent">{describeSplit(bridge)}</Notice>;
    case "old_model_gone":
      return (
        <Notice tone="warn" title="The old model is gone">
          The provider no longer serves {oldPin}, so this change cannot be split. Verdicts resume once both
          periods have the new model.
        </Notice>
      );
    case "alias_moved":
      return (
        <Notice tone="warn" title="The old name now leads to another model">
          Asked for {oldPin}, the engine answered as {detail}, so this change cannot be split. A dated model
          id avoids this next time.
        </Notice>
      );
    case "failed":
      return (
        <Notice tone="warn" title="The bridge has no pair of answers to compare">
          {detail ?? "It ended before both models had answered the same question."}
        </Notice>
      );
  }
}

function Parts({ bridge }: { bridge: Bridge }) {
  const { total, model, rest, before, after } = bridge;
  const parts = [
    {
      label: "The whole change",
      note: `${formatDays(after)} against ${formatDays(before)}`,
      value: total,
      tone: "neutral",
    },
    { label: "The model's part", note: "New against old, on the same day", value: model, tone: "warn" },
    { label: "The rest", note: "Your site, and the web around it", value: rest, tone: "accent" },
  ] as const;
  const reach = reachOf(parts.flatMap(({ value }) => value ?? []));
  return (
    <dl className="divide-y border-y">
      {parts.map(({ label, note, value, tone }) => (
        <div
          key={label}
          className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 px-4 py-2.5 sm:px-5"
        >
          <dt className="font-medium">
            {label} <span className="block font-normal text-muted text-xs">{note}</span>
          </dt>
          {value ? (
            <dd className="grid items-center gap-4 lg:grid-cols-[15.5rem_9.5rem]">
              <DifferenceBar value={value} reach={reach} tone={tone} className="max-lg:hidden" />
              <span className="text-right">
                <span className="block font-semibold tabular-nums">{formatDifference(value.difference)}</span>
                <IndicativeBadge range={formatDifferenceRange(value)} basis={value} />
              </span>
            </dd>
          ) : (
            <dd className="text-[13px] text-muted">Not measured</dd>
          )}
        </div>
      ))}
    </dl>
  );
}

/** A card for each model change, with its bridge or the offer of one. */
export function Bridges() {
  const { canEdit } = useSite();
  const { origin } = useFilter().filter;
  const query = useFiltered<{ data: Bridge[] }>("/bridges", ALL_DAYS);
  return (
    <Loaded query={query} skeleton="h-40" className="space-y-4 empty:hidden">
      {({ data }) =>
        data.map((bridge) => {
          const title = `${engineLabel(bridge.engine)}'s model changed on ${formatDay(bridge.day)}`;
          return (
            <Card key={`${bridge.engine} ${bridge.day} ${bridge.newPin}`} role="group" aria-label={title}>
              <CardHeader
                title={title}
                description={
                  <span className="wrap-anywhere font-mono text-xs">
                    {bridge.oldPin} → {bridge.newPin}
                  </span>
                }
                actions={canEdit && origin === "api" && bridge.isLatest && <BridgeDialog bridge={bridge} />}
              />
              <Parts bridge={bridge} />
              <CardBody>
                <Outcome bridge={bridge} />
              </CardBody>
            </Card>
          );
        })
      }
    </Loaded>
  );
}
