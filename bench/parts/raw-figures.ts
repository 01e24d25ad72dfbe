import { and, eq, sql } from "drizzle-orm";
import { countWhere, total } from "@/db/aggregates";
import { db, type Executor } from "@/db/client";
import { checks, competitorMentions } from "@/db/schema";
import type { DayTotals, ReportTotals } from "@/lib/reports/read-totals";
import { isPublic } from "@/lib/reports/scope";
import { clusteredInterval } from "@/lib/stats/clustered-interval";
import { sumOf } from "@/lib/stats/sum";
import { compareEngines } from "@/lib/trends/engine-order";
import { toFigures } from "@/lib/trends/figures";
import { matchesFilter } from "@/lib/trends/filter";
import { drawTrends } from "@/lib/trends/get-trends";
import { CHECK_MEASURES, type Measure, mapMeasures } from "@/lib/trends/roll-up";
import type { FigureFilter, TrendFilter } from "@/lib/trends/trend-schema";

/** The baselines: each figure in one pass over the checks, through indexes made for nothing else. */

const hasEnded = sql`${checks.purpose} = 'tracked' and ${checks.status} in ('completed', 'failed')`;
const { siteId, day, engine, keywordId, modelPin, promptVersion } = checks;
const { competitorMentions: _joined, ...MEASURES } = CHECK_MEASURES;

const endedChecks = (site: string, filter: FigureFilter) =>
  and(matchesFilter(checks, site, filter), hasEnded);

export async function withCoveringIndexes<Result>(work: () => Promise<Result>): Promise<Result> {
  await db.execute(sql`
    create index if not exists raw_checks on ai_citation_checks (site_id, origin, branded, day)
      include (id, keyword_id, position, citation_confidence, near_miss, searched, engine, status, mention_type,
        source_type, model_pin, prompt_version, cost_usd)
      where purpose = 'tracked' and status in ('completed', 'failed');
    create index if not exists raw_mentions on competitor_mentions (check_id)
      include (competitor_id, position, mention_type)`);
  return work().finally(() => db.execute(sql`drop index raw_checks, raw_mentions`));
}

type Counts = Record<"checks" | "cited", number>;
type SetUp = Record<"modelPin" | "promptVersion", string | null>;

function provenance(rows: readonly (SetUp & { checks: number })[]) {
  const distinct = (key: keyof SetUp) =>
    [...new Set(rows.flatMap((row) => (row.checks > 0 ? (row[key] ?? []) : [])))].sort();
  return { modelPins: distinct("modelPin"), promptVersions: distinct("promptVersion") };
}

function intervalByKeyword(rows: readonly (Counts & { keywordId: string })[]) {
  const keywords = [...Map.groupBy(rows, (row) => row.keywordId).values()];
  return clusteredInterval(
    keywords.map((own) => ({
      checks: sumOf(own, (row) => row.checks),
      cited: sumOf(own, (row) => row.cited),
    })),
  );
}

export async function rawSummary(site: string, filter: FigureFilter) {
  const rows = await db
    .select({ engine, keywordId, modelPin, promptVersion, ...MEASURES })
    .from(checks)
    .where(endedChecks(site, filter))
    .groupBy(engine, keywordId, modelPin, promptVersion);
  const mentions = await db
    .select({ engine, named: sql`count(*)`.mapWith(Number) })
    .from(checks)
    .innerJoin(competitorMentions, eq(competitorMentions.checkId, checks.id))
    .where(endedChecks(site, filter))
    .groupBy(engine);
  const figuresOf = (only?: string) => {
    const isWanted = (row: { engine: string }) => !only || row.engine === only;
    const own = rows.filter(isWanted);
    const sum = (measure: Measure) =>
      measure === "competitorMentions"
        ? sumOf(mentions.filter(isWanted), ({ named }) => named)
        : sumOf(own, (row) => row[measure]);
    return { ...toFigures({ ...mapMeasures(sum), ...provenance(own) }), clusteredCi: intervalByKeyword(own) };
  };
  const engines = [...new Set(rows.map((row) => row.engine))].sort(compareEngines);
  const byEngine = engines.map((name) => ({ engine: name, ...figuresOf(name) }));
  return { ...figuresOf(), origin: filter.origin, branded: filter.branded, byEngine };
}

export async function rawTrends(site: string, filter: TrendFilter) {
  const { checks: answered, cited, failed } = MEASURES;
  const rows = await db
    .select({ day, engine, keywordId, modelPin, promptVersion, checks: answered, cited, failed })
    .from(checks)
    .where(endedChecks(site, filter))
    .groupBy(day, engine, keywordId, modelPin, promptVersion);
  const keyOf = (row: { day: string; engine: string }) => `${row.day} ${row.engine}`;
  const byDay = Map.groupBy(rows, keyOf);
  const days = [...byDay]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, own]) => ({
      ...{ day: key.slice(0, 10), engine: key.slice(11), ...provenance(own) },
      checks: sumOf(own, (row) => row.checks),
      cited: sumOf(own, (row) => row.cited),
      failed: sumOf(own, (row) => row.failed),
    }));
  return drawTrends(days, filter, (some) =>
    intervalByKeyword(some.flatMap((one) => byDay.get(keyOf(one)) ?? [])),
  );
}

/** Each brand's counts, the most named first. */
export async function rawRanking(site: string, filter: FigureFilter) {
  const { competitorId, mentionType, position } = competitorMentions;
  const [own] = await db
    .select({
      checks: MEASURES.checks,
      cited: MEASURES.cited,
      recommended: MEASURES.recommended,
      avgPosition: sql<number>`avg(${checks.position})`,
    })
    .from(checks)
    .where(endedChecks(site, filter));
  const rivals = await db
    .select({
      competitorId,
      cited: sql`count(*)`.mapWith(Number),
      recommended: countWhere(eq(mentionType, "recommended")),
      avgPosition: sql<number>`avg(${position})`,
    })
    .from(checks)
    .innerJoin(competitorMentions, eq(competitorMentions.checkId, checks.id))
    .where(endedChecks(site, filter))
    .groupBy(competitorId);
  return [{ competitorId: null, cited: 0, ...own }, ...rivals]
    .map((brand) => ({ ...brand, checks: own?.checks }))
    .sort((a, b) => b.cited - a.cited);
}

/** What `readTotals` gives, but for the competitors, which the public report does not show. */
export async function rawPublicTotals(executor: Executor): Promise<ReportTotals> {
  const { costUsd: _cost, ...measures } = MEASURES;
  const names = Object.keys(measures) as (keyof typeof measures)[];
  const days = executor
    .select({
      ...{ siteId, day, engine, modelPin, promptVersion },
      ...Object.fromEntries(names.map((name) => [name, measures[name].as(name)])),
    })
    .from(checks)
    .where(and(isPublic(checks), hasEnded))
    .groupBy(siteId, day, engine, modelPin, promptVersion)
    .as("days");
  const rows = await executor
    .select({
      ...{ siteId: days.siteId, day: days.day, engine: days.engine },
      ...{ modelPin: days.modelPin, promptVersion: days.promptVersion },
      ...Object.fromEntries(names.map((name) => [name, total(sql.identifier(name))])),
      competitorMentions: sql<number>`0`,
    })
    .from(days)
    .groupBy(sql`grouping sets ((day, engine, model_pin, prompt_version), (site_id, engine))`);
  const totals = rows as (DayTotals & { siteId: string })[];
  return { byDay: totals.filter((row) => row.day), bySite: totals.filter((row) => row.siteId) };
}
