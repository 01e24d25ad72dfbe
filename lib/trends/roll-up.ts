import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import { countWhere, total } from "@/db/aggregates";
import { db, type Executor, type Transaction } from "@/db/client";
import { lockUntilCommit } from "@/db/locks";
import {
  checks,
  citationTrends,
  competitorMentions,
  competitorTrends,
  keywordTrends,
  rollupRevisions,
  sites,
  staleDays,
} from "@/db/schema";
import type { MentionType } from "@/db/vocabulary";
import { namesBrand } from "./counted-checks";
import { recountMonths } from "./recount-months";
import { recountWeeks } from "./weeks/recount-weeks";

/** Call in the transaction that changes those days' checks. */
export async function markDaysStale(
  executor: Executor,
  siteId: string,
  days: Iterable<string>,
): Promise<void> {
  const rows = [...new Set(days)].map((day) => ({ siteId, day }));
  if (rows.length > 0) await executor.insert(staleDays).values(rows);
}

function dimensionsOf(table: typeof checks | typeof keywordTrends) {
  const { siteId, day, origin, branded, engine, modelPin, promptVersion } = table;
  return { siteId, day, origin, branded, engine, modelPin, promptVersion };
}

const completed = eq(checks.status, "completed");
const isType = (type: MentionType) => eq(checks.mentionType, type);

export const CHECK_MEASURES = {
  checks: countWhere(completed),
  failed: countWhere(eq(checks.status, "failed")),
  cited: countWhere(namesBrand),
  recommended: countWhere(isType("recommended")),
  compared: countWhere(isType("compared")),
  negative: countWhere(isType("negative")),
  urlCited: countWhere(eq(checks.sourceType, "url_cited")),
  nearMisses: countWhere(checks.nearMiss),
  searched: countWhere(sql`${completed} and ${checks.searched}`),
  searchKnown: countWhere(sql`${completed} and ${checks.searched} is not null`),
  positioned: countWhere(sql`${checks.position} is not null`),
  positionSum: total(checks.position),
  positionSquares: total(sql`${checks.position} ^ 2`),
  confidenceSum: total(sql`case when ${namesBrand} then ${checks.citationConfidence} end`),
  competitorMentions: total(sql`rivals.named`),
  costUsd: total(checks.costUsd),
};

export type Measure = keyof typeof CHECK_MEASURES;

export function mapMeasures<Value>(map: (measure: Measure) => Value): Record<Measure, Value> {
  const measures = Object.keys(CHECK_MEASURES) as Measure[];
  return Object.fromEntries(measures.map((measure) => [measure, map(measure)])) as Record<Measure, Value>;
}

/** Every measure of a rollup table, summed. */
export function sumMeasures(
  table: typeof citationTrends | typeof keywordTrends,
): Record<Measure, SQL<number>> {
  return mapMeasures((measure) => total(table[measure]));
}

const aliased = (measures: Record<Measure, SQL<number>>) =>
  mapMeasures((measure) => measures[measure].as(measure));

async function recount(tx: Transaction, siteId: string, days: string[]): Promise<void> {
  const onDays = (
    table: typeof checks | typeof citationTrends | typeof keywordTrends | typeof competitorTrends,
  ) => and(eq(table.siteId, siteId), inArray(table.day, days));
  for (const table of [citationTrends, keywordTrends, competitorTrends])
    await tx.delete(table).where(onDays(table));
  await tx
    .insert(rollupRevisions)
    .values({ siteId })
    .onConflictDoUpdate({ target: rollupRevisions.siteId, set: { revision: sql`default` } });

  const counted = and(
    onDays(checks),
    eq(checks.purpose, "tracked"),
    inArray(checks.status, ["completed", "failed"]),
  );
  const byCheck = dimensionsOf(checks);
  await tx.insert(keywordTrends).select(
    tx
      .select({ ...byCheck, keywordId: checks.keywordId, ...aliased(CHECK_MEASURES) })
      .from(checks)
      .crossJoinLateral(
        sql`(select count(*) as named from ${competitorMentions} where ${competitorMentions.checkId} = ${checks.id}) as rivals`,
      )
      .where(counted)
      .groupBy(...Object.values(byCheck), checks.keywordId),
  );

  const byKeyword = dimensionsOf(keywordTrends);
  await tx.insert(citationTrends).select(
    tx
      .select({ ...byKeyword, ...aliased(sumMeasures(keywordTrends)) })
      .from(keywordTrends)
      .where(onDays(keywordTrends))
      .groupBy(...Object.values(byKeyword)),
  );

  const { competitorId, mentionType, position } = competitorMentions;
  await tx.insert(competitorTrends).select(
    tx
      .select({
        ...byCheck,
        competitorId,
        cited: sql`count(*)`.as("cited"),
        recommended: countWhere(eq(mentionType, "recommended")).as("recommended"),
        positioned: sql`count(${position})`.as("positioned"),
        positionSum: total(position).as("positionSum"),
      })
      .from(checks)
      .innerJoin(competitorMentions, eq(competitorMentions.checkId, checks.id))
      .where(counted)
      .groupBy(...Object.values(byCheck), competitorId),
  );

  await recountMonths(tx, siteId, days);
  await recountWeeks(tx, siteId, days);
}

/** Counts the site's stale days afresh from their checks. Nothing is ever added to an old count. */
export function rollUp(siteId: string, executor: Executor = db): Promise<void> {
  return executor.transaction(async (tx) => {
    // Keeps the site and its competitors from being deleted halfway through.
    await tx.select({ id: sites.id }).from(sites).where(eq(sites.id, siteId)).for("share");
    await lockUntilCommit(tx, `roll-up:${siteId}`);
    const marks = tx.$with("marks").as(tx.delete(staleDays).where(eq(staleDays.siteId, siteId)).returning());
    const stale = await tx.with(marks).selectDistinct({ day: marks.day }).from(marks);
    const days = stale.map(({ day }) => day);
    if (days.length > 0) await recount(tx, siteId, days);
  });
}

export async function rollUpAllSites(): Promise<void> {
  const stale = await db.selectDistinct({ siteId: staleDays.siteId }).from(staleDays);
  for (const { siteId } of stale) await rollUp(siteId);
}
