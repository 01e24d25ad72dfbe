"use client";

import { useQuery } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { useWorkspace } from "@/components/shell/workspace-context";
import { ButtonLink } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { ProgressBar } from "@/components/ui/progress-bar";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import type { Spend } from "@/lib/budget/spend-schema";
import { BUDGET_SPENT_MESSAGE, NEARLY_SPENT, UNPRICED_CALL_USD } from "@/lib/budget/terms";
import { formatDollars, plural } from "@/lib/format";

const NO_BUDGET = "This workspace has no budget, so it cannot ask the engines. An admin can give it one.";

const monthName = new Intl.DateTimeFormat("en-US", { month: "long", year: "numeric", timeZone: "UTC" });

function SpendFigures({
  spend: { month, usedUsd, budgetUsd, leftUsd, calls, unpricedCalls },
}: {
  spend: Spend;
}) {
  return (
    <div className="space-y-3">
      <p className="text-muted">
        <span className="mr-1 font-semibold text-2xl text-ink tabular-nums tracking-tight">
          {formatDollars(usedUsd)}
        </span>{" "}
        {budgetUsd === null ? "with no limit" : `of ${formatDollars(budgetUsd)}`}
      </p>
      {budgetUsd !== null && (
        <ProgressBar
          label="Budget used"
          value={usedUsd}
          max={budgetUsd}
          tone={leftUsd === 0 ? "bad" : usedUsd >= NEARLY_SPENT * budgetUsd ? "warn" : "accent"}
        />
      )}
      <p className="flex flex-wrap justify-between gap-x-4 text-[13px] text-muted">
        <span>
          {plural(calls, "call")} in {monthName.format(new Date(month))}
        </span>
        {leftUsd !== null && <span>{formatDollars(leftUsd)} left</span>}
      </p>
      {unpricedCalls > 0 && (
        <Notice>
          The price of {plural(unpricedCalls, "call")} is unknown. Such a call counts as{" "}
          {formatDollars(UNPRICED_CALL_USD)}.
        </Notice>
      )}
      {leftUsd === 0 && <Notice tone="warn">{budgetUsd === 0 ? NO_BUDGET : BUDGET_SPENT_MESSAGE}</Notice>}
    </div>
  );
}

export function SpendCard() {
  const { isAdmin } = useWorkspace().user;
  const spend = useQuery({
    queryKey: ["workspace", "spend"],
    queryFn: () => api.get<Spend>("/workspace/spend"),
    staleTime: 0,
  });
  return (
    <Card>
      <CardHeader
        title="Spend this month"
        description="What the engines charge for this workspace's calls. The count starts again on the 1st (UTC)."
        actions={
          isAdmin && (
            <ButtonLink href="/admin/settings" size="sm">
              Change budget
            </ButtonLink>
          )
        }
      />
      <CardBody>
        <QueryState query={spend} loading={<Skeleton className="h-16" />}>
          {(data) => <SpendFigures spend={data} />}
        </QueryState>
      </CardBody>
    </Card>
  );
}
