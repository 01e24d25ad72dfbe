"use client";

import { usePages } from "@/components/api/use-pages";
import { Badge } from "@/components/ui/badge";
import { Card, CardHeader } from "@/components/ui/card";
import { ListRow } from "@/components/ui/list-row";
import { QueryState } from "@/components/ui/query-state";
import { ShowMore } from "@/components/ui/show-more";
import { Skeleton } from "@/components/ui/skeleton";
import type { OwnedWorkspace } from "@/lib/admin/admin-schema";
import { formatDollars, plural } from "@/lib/format";
import { BudgetDialog } from "./budget-dialog";

function WorkspaceRow({ workspace }: { workspace: OwnedWorkspace }) {
  const { name, ownerEmails, members, sites, usedUsd, monthlyBudgetUsd: budget } = workspace;
  return (
    <ListRow
      title={
        <>
          {name}{" "}
          {budget !== null && usedUsd >= budget && (
            <Badge tone="warn">{budget === 0 ? "Cannot run" : "Budget spent"}</Badge>
          )}
        </>
      }
      detail={[ownerEmails.join(", "), plural(members, "member"), plural(sites, "site")].join(" · ")}
    >
      <p className="mr-2 text-muted tabular-nums">
        <span className="font-medium text-ink">{formatDollars(usedUsd)}</span>{" "}
        {budget === null ? "with no limit" : `of ${formatDollars(budget)}`}
      </p>
      <BudgetDialog workspace={workspace} />
    </ListRow>
  );
}

export function WorkspaceBudgets() {
  const workspaces = usePages<OwnedWorkspace>(["admin", "workspaces"], "/admin/workspaces");
  return (
    <Card>
      <CardHeader
        title="Workspaces"
        description="Spend this month. Once a workspace has spent its budget, its calls stop until the next month."
      />
      <QueryState query={workspaces} loading={<Skeleton className="mx-5 mb-5 h-20" />}>
        {(rows) => (
          <ul aria-label="Workspaces">
            {rows.map((workspace) => (
              <WorkspaceRow key={workspace.id} workspace={workspace} />
            ))}
          </ul>
        )}
      </QueryState>
      <ShowMore pages={workspaces} />
    </Card>
  );
}
