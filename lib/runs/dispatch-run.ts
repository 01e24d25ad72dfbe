import { and, eq, inArray, isNull, sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/client";
import { lockUntilCommit } from "@/db/locks";
import { checks, sites } from "@/db/schema";
import type { EngineId } from "@/lib/engines/catalog";
import { enqueueMany } from "@/lib/jobs/enqueue";

/** The first batch is small, so that the calls begin while the rest is queued. */
const batchAfter = (queued: number) => (queued === 0 ? 100 : 1000);

const isUnqueued = and(eq(checks.status, "pending"), isNull(checks.queuedAt));

/** What a `perform-check` job carries. Needs `sites` joined. */
export const checkJobPayload = {
  checkId: checks.id,
  workspaceId: sites.workspaceId,
  engine: sql<EngineId>`${checks.engine}`,
};

async function queueBatch(tx: Transaction, runId: string, queuedSoFar: number): Promise<number> {
  // The run's job and every worker's sweep may all be here at once.
  await lockUntilCommit(tx, `dispatch:${runId}`);
  const payloads = await tx
    .select(checkJobPayload)
    .from(checks)
    .innerJoin(sites, eq(sites.id, checks.siteId))
    .where(and(eq(checks.runId, runId), isUnqueued))
    .orderBy(checks.id)
    .limit(batchAfter(queuedSoFar));
  if (payloads.length === 0) return 0;
  // The later a check comes in its run, the lower its priority, so a small run passes a large one.
  await enqueueMany(
    "perform-check",
    payloads.map((payload, index) => ({ payload, priority: -(queuedSoFar + index) })),
  );
  const ids = payloads.map(({ checkId }) => checkId);
  // Waiting for a row could deadlock with a cancellation, and whoever holds one is taking it out of the queue.
  const unmarked = tx
    .select({ id: checks.id })
    .from(checks)
    .where(and(inArray(checks.id, ids), isUnqueued))
    .for("no key update", { skipLocked: true });
  await tx.update(checks).set({ queuedAt: sql`now()` }).where(inArray(checks.id, unmarked));
  return payloads.length;
}

/** Queues a job for each of the run's checks that has none. */
export async function dispatchRun({ runId }: { runId: string }): Promise<void> {
  for (let queued = 0; ; queued += batchAfter(queued)) {
    if ((await db.transaction((tx) => queueBatch(tx, runId, queued))) < batchAfter(queued)) return;
  }
}
