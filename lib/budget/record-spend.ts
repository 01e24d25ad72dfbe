import { sql } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { monthlySpend } from "@/db/schema";
import { currentMonth } from "@/lib/days";
import type { EngineId } from "@/lib/engines/catalog";
import type { ModelReply } from "@/lib/engines/types";

/** Await it, or make it part of a larger statement. `reply` is null when it was lost with its worker. */
export function recordSpend(
  executor: Executor,
  workspaceId: string,
  engine: EngineId,
  reply: ModelReply | null,
) {
  const mayBeBilled = engine !== "local" && (!reply || reply.httpStatus === 200 || reply.error?.mayBeBilled);
  const knownCost = reply?.costUsd ?? null;
  const costUsd = knownCost ?? 0;
  const unpricedCalls = knownCost === null && mayBeBilled ? 1 : 0;
  return executor
    .insert(monthlySpend)
    .values({ workspaceId, month: currentMonth(), engine, calls: 1, costUsd, unpricedCalls })
    .onConflictDoUpdate({
      target: [monthlySpend.workspaceId, monthlySpend.month, monthlySpend.engine],
      set: {
        calls: sql`${monthlySpend.calls} + 1`,
        costUsd: sql`${monthlySpend.costUsd} + ${costUsd}`,
        unpricedCalls: sql`${monthlySpend.unpricedCalls} + ${unpricedCalls}`,
      },
    });
}
