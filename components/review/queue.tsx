"use client";

import { useQueryClient } from "@tanstack/react-query";
import { CheckCheck } from "lucide-react";
import { useEffect, useState } from "react";
import { usePages } from "@/components/api/use-pages";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loaded } from "@/components/ui/loaded";
import { ShowMore } from "@/components/ui/show-more";
import { formatCount } from "@/lib/format";
import type { QueueItem } from "@/lib/review/review-schema";
import { Key } from "./key";
import { RecordByline, RecordView, recordTitle } from "./record-view";
import { useKeys } from "./use-keys";
import { useRecord } from "./use-record";

const REASONS: Record<QueueItem["reason"], string> = {
  flagged: "Flagged by a customer",
  low_confidence: "Low confidence",
  doubtful_absence: "Name read as an ordinary word",
};

const QUEUE_KEY = ["admin", "review-queue"];
const LOAD_AHEAD = 5;

/** The list stays as it was loaded, so that nothing shifts under the reviewer and they can go back. */
function useQueue(place: number) {
  const pages = usePages<QueueItem>(
    QUEUE_KEY,
    "/admin/review-queue",
    {},
    { refetchOnWindowFocus: false, gcTime: 0 },
  );
  const { data = [], hasNextPage, isFetching, isError, fetchNextPage } = pages;
  useEffect(() => {
    if (place + LOAD_AHEAD >= data.length && hasNextPage && !isFetching && !isError) void fetchNextPage();
  });
  return pages;
}

function Item({ item, onReviewed }: { item: QueueItem; onReviewed(): void }) {
  return (
    <Loaded query={useRecord(item.evidenceId)} skeleton="h-96">
      {(record) => (
        <>
          <h2 className="wrap-anywhere mb-1 font-semibold text-base">{recordTitle(record)}</h2>
          <div className="mb-3">
            <RecordByline record={record} />
          </div>
          <RecordView record={record} onReviewed={onReviewed} />
        </>
      )}
    </Loaded>
  );
}

export function Queue() {
  const queryClient = useQueryClient();
  const [place, setPlace] = useState(0);
  const pages = useQueue(place);
  const count = pages.data?.length ?? 0;
  const item = pages.data?.[place];
  const previous = () => setPlace(Math.max(place - 1, 0));
  const next = () => setPlace(Math.min(place + 1, count));
  function restart() {
    setPlace(0);
    void queryClient.resetQueries({ queryKey: QUEUE_KEY });
    void queryClient.invalidateQueries({ queryKey: ["admin", "review-stats"] });
  }
  useKeys({ j: next, k: previous, ...(!item && { r: restart }) });

  return (
    <Loaded query={pages} skeleton="h-96">
      {() => (
        <>
          {count > 0 && (
            <div className="mb-2 flex flex-wrap items-center gap-2">
              <p role="status" className="flex grow items-center gap-2 text-[13px] text-muted tabular-nums">
                {item && `${formatCount(place + 1)} of ${formatCount(count)}${pages.hasNextPage ? "+" : ""}`}
                {item && (
                  <Badge tone={item.reason === "flagged" ? "warn" : "neutral"}>{REASONS[item.reason]}</Badge>
                )}
              </p>
              <Button size="sm" aria-keyshortcuts="K" disabled={place === 0} onClick={previous}>
                Back <Key>K</Key>
              </Button>
              <Button size="sm" aria-keyshortcuts="J" disabled={!item} onClick={next}>
                Skip <Key>J</Key>
              </Button>
            </div>
          )}
          {item && (
            <Item
              key={item.id}
              item={item}
              onReviewed={() => setPlace((now) => (now === place ? now + 1 : now))}
            />
          )}
          {!item && pages.hasNextPage && (
            <Card className="[&>div]:border-0">
              <ShowMore pages={pages} />
            </Card>
          )}
          {!item && !pages.hasNextPage && (
            <Card>
              <EmptyState
                icon={CheckCheck}
                title={count === 0 ? "Nothing to review" : "End of the queue"}
                description="Flagged and doubtful detections arrive here, and any that you skip stay. You can also review any answer from the evidence list."
                actions={
                  <>
                    <Button aria-keyshortcuts="R" onClick={restart}>
                      Look again <Key>R</Key>
                    </Button>
                    <ButtonLink href="/admin/evidence">Browse evidence</ButtonLink>
                  </>
                }
              />
            </Card>
          )}
        </>
      )}
    </Loaded>
  );
}
