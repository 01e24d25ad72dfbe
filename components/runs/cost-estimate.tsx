import type { UseQueryResult } from "@tanstack/react-query";
import { cn } from "@/components/ui/cn";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { formatCount, formatDollars, plural } from "@/lib/format";
import type { RunEstimate } from "@/lib/runs/run-schema";
import { CostFigures } from "./cost-figures";
import { listEngines } from "./describe-run";

const unpricedEngines = ({ engines }: RunEstimate) =>
  engines.filter(({ costUsd }) => costUsd === null).map(({ engine }) => engine);

export function describeCost(estimate: RunEstimate, runs = 1): string {
  if (estimate.costUsd === null) return "Unknown";
  return `${unpricedEngines(estimate).length > 0 ? "At least" : "About"} ${formatDollars(estimate.costUsd * runs)}`;
}

function Figures({ estimate }: { estimate: RunEstimate }) {
  const { queries, calls, gapCalls, costUsd, engines, budgetLeftUsd } = estimate;
  const unpriced = unpricedEngines(estimate);
  const samples = queries > 0 ? calls / queries / engines.length : 0;
  return (
    <div className="space-y-2">
      <CostFigures
        calls={["Calls in a run", formatCount(calls)]}
        cost={describeCost(estimate)}
        budgetLeftUsd={budgetLeftUsd}
      >
        {queries === 0
          ? "No question is switched on yet."
          : `${plural(queries, "question")} × ${plural(engines.length, "engine")} × ${plural(samples, "sample")}.`}
        {gapCalls > 0 &&
          ` Asking competitor gaps again adds up to ${plural(gapCalls, "more call")}, on top of this cost.`}
        {unpriced.length > 0 && ` The price of ${listEngines(unpriced)} is unknown, so it is not included.`}
      </CostFigures>
      {budgetLeftUsd === 0 && (
        <Notice tone="warn">This month's budget is spent, so no run can start. An admin can raise it.</Notice>
      )}
      {budgetLeftUsd !== null && budgetLeftUsd > 0 && (costUsd ?? 0) > budgetLeftUsd && (
        <Notice tone="warn">
          A run is likely to cost more than is left this month. It stops when the budget is spent.
        </Notice>
      )}
    </div>
  );
}

export function CostEstimate({ query }: { query: UseQueryResult<RunEstimate> }) {
  return (
    <div aria-live="polite" className={cn("transition-opacity", query.isPlaceholderData && "opacity-70")}>
      <QueryState query={query} loading={<Skeleton className="h-22 rounded-lg" />}>
        {(estimate) => <Figures estimate={estimate} />}
      </QueryState>
    </div>
  );
}
