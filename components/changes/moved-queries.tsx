import { ChevronRight } from "lucide-react";
import dynamic from "next/dynamic";
import { useState } from "react";
import { ExportButton } from "@/components/exports/export-button";
import { useFilteredPages } from "@/components/filters/use-filtered-pages";
import { Badge } from "@/components/ui/badge";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { EngineLabel } from "@/components/ui/engine-label";
import { Loaded } from "@/components/ui/loaded";
import { ShowMore } from "@/components/ui/show-more";
import { Skeleton } from "@/components/ui/skeleton";
import type { Tone } from "@/components/ui/tone";
import type { MovedQuery } from "@/lib/changes/change-schema";
import type { Periods } from "@/lib/changes/periods";
import { engineLabel } from "@/lib/engines/catalog";
import { formatCount, formatPercent } from "@/lib/format";

import { formatDifference, formatDifferenceRange } from "./describe-change";
import { DifferenceBar, reachOf } from "./difference-bar";
import { toDateParams } from "./use-periods";

// It brings the Markdown parser, which only an opened question needs.
const AnswerSide = dynamic(async () => (await import("./answer-side")).AnswerSide, {
  loading: () => <Skeleton className="h-80" />,
});

const PAGE_SIZE = 8;

function toneOf({ comparable, standsOut, difference }: MovedQuery): Tone {
  if (!comparable) return "warn";
  if (!standsOut) return "neutral";
  return difference > 0 ? "good" : "bad";
}

const describeSide = ({ cited, checks }: MovedQuery["before"]) =>
  `${formatPercent(cited / checks)} of ${formatCount(checks)}`;

function MovedRow({ moved, reach, onOpen }: { moved: MovedQuery; reach: number; onOpen(): void }) {
  const tone = toneOf(moved);
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      onClick={onOpen}
      className="grid w-full grid-cols-[minmax(0,1fr)_auto_auto] items-center gap-x-4 px-4 py-2.5 text-left -outline-offset-2 hover:bg-subtle/60 sm:px-5 lg:grid-cols-[minmax(0,1fr)_15.5rem_7.5rem_auto]"
    >
      <span className="min-w-0">
        <span className="wrap-anywhere line-clamp-2 font-medium">{moved.query}</span>
        <span className="mt-0.5 flex flex-wrap items-center gap-x-3 gap-y-1 text-muted text-xs tabular-nums">
          <EngineLabel engine={moved.engine} className="gap-1.5" />
          {describeSide(moved.before)} → {describeSide(moved.after)}
          {tone !== "neutral" && (
            <Badge tone={tone}>{moved.comparable ? "Beyond chance" : "Not comparable"}</Badge>
          )}
        </span>
      </span>
      <DifferenceBar value={moved} reach={reach} tone={tone} className="max-lg:hidden" />
      <span className="text-right tabular-nums">
        <span className="block font-semibold">{formatDifference(moved.difference)}</span>
        <span className="text-muted text-xs">{formatDifferenceRange(moved)}</span>
      </span>
      <ChevronRight className="text-muted" />
    </button>
  );
}

export function MovedQueries({ periods }: { periods: Periods }) {
  const pages = useFilteredPages<MovedQuery>("/compare/queries", {
    ...toDateParams(periods),
    limit: PAGE_SIZE,
  });
  const [open, setOpen] = useState<MovedQuery | null>(null);
  return (
    <Loaded query={pages} skeleton="h-96">
      {(list) => (
        <Card className="overflow-hidden">
          <CardHeader
            title="Questions that moved"
            description="The clearest first. Among so many questions, a grey move could still be chance. Open one to read its answers from before and after."
            actions={<ExportButton table="moved-queries" params={toDateParams(periods)} />}
          />
          {list.length === 0 ? (
            <CardBody className="text-muted">No question that both periods asked has moved.</CardBody>
          ) : (
            <ul aria-label="Questions that moved" className="text-[13px]">
              {list.map((moved) => (
                <li key={`${moved.queryId} ${moved.engine}`} className="border-t">
                  <MovedRow moved={moved} reach={reachOf(list)} onOpen={() => setOpen(moved)} />
                </li>
              ))}
            </ul>
          )}
          <ShowMore pages={pages} />
          {open && (
            <Dialog
              open
              size="lg"
              onOpenChange={() => setOpen(null)}
              title={open.query}
              description={`On ${engineLabel(open.engine)}. Each side opens on an answer that shows the move; choose any other from its list.`}
            >
              <div className="grid gap-4 md:grid-cols-2">
                <AnswerSide side="before" moved={open} period={periods.before} />
                <AnswerSide side="after" moved={open} period={periods.after} />
              </div>
            </Dialog>
          )}
        </Card>
      )}
    </Loaded>
  );
}
