import { and, eq, type SQL, sql } from "drizzle-orm";
import { total } from "@/db/aggregates";
import { db, type Executor } from "@/db/client";
import { monthlySpend, workspaces } from "@/db/schema";
import type { Actor } from "@/lib/accounts/actor";
import { currentMonth } from "@/lib/days";
import { notFound } from "@/lib/errors";
import type { Spend } from "./spend-schema";
import { UNPRICED_CALL_USD } from "./terms";

export async function loadSpend(executor: Executor, workspaceId: string): Promise<Spend> {
  const month = currentMonth();
  const [row] = await executor
    .select({
      budgetUsd: workspaces.monthlyBudgetUsd,
      calls: total(monthlySpend.calls),
      costUsd: total(monthlySpend.costUsd),
      unpricedCalls: total(monthlySpend.unpricedCalls),
    })
    .from(workspaces)
    .leftJoin(monthlySpend, and(eq(monthlySpend.workspaceId, workspaces.id), eq(monthlySpend.month, month)))
    .where(eq(workspaces.id, workspaceId))
    .groupBy(workspaces.id);
  if (!row) throw notFound("workspace");
  const usedUsd = row.costUsd + row.unpricedCalls * UNPRICED_CALL_USD;
  return {
    ...row,
    month,
    usedUsd,
    leftUsd: row.budgetUsd === null ? null : Math.max(0, row.budgetUsd - usedUsd),
  };
}

/** Null for a workspace without a budget. */
export function budgetIsSpent(workspaceId: string): SQL {
  return sql`(
    select ${workspaces.monthlyBudgetUsd} <= (
      select coalesce(sum(${monthlySpend.costUsd} + ${monthlySpend.unpricedCalls} * ${UNPRICED_CALL_USD}::numeric), 0)
      from ${monthlySpend}
      where ${monthlySpend.workspaceId} = ${workspaces.id} and ${monthlySpend.month} = ${currentMonth()})
    from ${workspaces} where ${workspaces.id} = ${workspaceId})`;
}

export async function isBudgetSpent(executor: Executor, workspaceId: string): Promise<boolean> {
  const { rows } = await executor.execute(sql`select ${budgetIsSpent(workspaceId)} as spent`);
  return rows[0]?.spent === true;
}

export function getSpend(actor: Actor): Promise<Spend> {
  return loadSpend(db, actor.workspaceId);
}
