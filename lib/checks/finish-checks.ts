import { eq, inArray, sql } from "drizzle-orm";
import { db, type Transaction } from "@/db/client";
import { asRecordset, insertMany } from "@/db/insert-many";
import { checks, competitorMentions, evidence } from "@/db/schema";
import { dayOf } from "@/lib/days";
import type { Settled } from "@/lib/evidence/question";
import { loadSiteDetector } from "@/lib/sites/site-brands";
import { saveSources } from "@/lib/sources/save-sources";
import { markDaysStale } from "@/lib/trends/roll-up";
import { checkResult } from "./check-result";
import { type CheckRow, isOpenCheck } from "./select-checks";

export interface SettledCheck {
  check: Pick<CheckRow, "id" | "round" | "day"> & { query: string };
  settled: Settled;
}

/** Leaves out what has ended already, and second deliveries. */
async function lockUnfinished(tx: Transaction, batch: readonly SettledCheck[]): Promise<SettledCheck[]> {
  const byId = Map.groupBy(batch, ({ check }) => check.id);
  const rows = await tx
    .select({ id: checks.id, round: checks.round, status: checks.status, isOpen: isOpenCheck })
    .from(checks)
    .where(inArray(checks.id, [...byId.keys()]))
    .orderBy(checks.id)
    .for("no key update");
  return rows.flatMap(({ id, round, status, isOpen }) => {
    const ofRound = byId.get(id)?.filter(({ check }) => check.round === round) ?? [];
    // An answer that was paid for counts, even if its check was given up meanwhile.
    const answered = ofRound.find(({ settled }) => !settled.failure);
    if (answered) return status === "completed" ? [] : answered;
    return isOpen ? ofRound.slice(0, 1) : [];
  });
}

async function writeResults(tx: Transaction, rows: readonly Partial<CheckRow>[]): Promise<void> {
  const { fields, from } = asRecordset(checks, rows);
  const { id, ...results } = fields;
  const costUsd = sql`(select sum(${evidence.costUsd}) from ${evidence} where ${evidence.checkId} = ${checks.id})`;
  await tx
    .update(checks)
    .set({ ...results, costUsd })
    .from(from)
    .where(eq(checks.id, sql`${id}`));
}

/** Detects the brands and ends a site's checks. Doing it twice changes nothing. */
export function finishChecks(siteId: string, batch: readonly SettledCheck[]): Promise<void> {
  return db.transaction(async (tx) => {
    const site = await loadSiteDetector(tx, siteId);
    const ending = (await lockUnfinished(tx, batch)).map(({ check, settled }) => ({
      check,
      settled,
      day: settled.evidence ? dayOf(settled.evidence.createdAt) : check.day,
      ...checkResult(site, check, settled),
    }));
    if (ending.length === 0) return;
    const results = ending.map(({ check, columns, day }) => ({
      ...columns,
      id: check.id,
      day,
      branded: site.detector.isBranded(check.query),
    }));
    const mentions = ending.flatMap((ended) => ended.mentions);
    const answers = ending.flatMap(({ check, columns, settled: { evidence } }) =>
      evidence && columns.status === "completed" ? { ...evidence, checkId: check.id } : [],
    );
    const days = ending.flatMap(({ check, day }) => [check.day, day]);
    await writeResults(tx, results);
    await insertMany(tx, competitorMentions, mentions);
    await saveSources(tx, siteId, site, answers);
    await markDaysStale(tx, siteId, days);
  });
}
