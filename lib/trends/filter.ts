import { and, eq, gt, gte, lte, type SQL, sql } from "drizzle-orm";
import { distinctValues } from "@/db/aggregates";
import {
  type checks,
  citationTrends,
  type competitorTrends,
  type competitorWeeks,
  type keywordMonths,
  keywords,
  keywordTrends,
  type queryWeeks,
  type sourceWeeks,
} from "@/db/schema";
import type { FigureFilter } from "./trend-schema";

type Filterable = typeof checks | typeof citationTrends | typeof keywordTrends | typeof competitorTrends;

/** All of the filter but its days. */
export function matchesSubject(
  table: Filterable | typeof keywordMonths | typeof queryWeeks | typeof competitorWeeks | typeof sourceWeeks,
  siteId: string,
  { engine, origin, branded, keywordId, topicId }: Partial<FigureFilter>,
): SQL | undefined {
  return and(
    eq(table.siteId, siteId),
    engine ? eq(table.engine, engine) : undefined,
    origin ? eq(table.origin, origin) : undefined,
    branded === undefined ? undefined : eq(table.branded, branded),
    keywordId && "keywordId" in table ? eq(table.keywordId, keywordId) : undefined,
    // Looked up when asked, so that no rollup changes when a keyword moves.
    topicId && "keywordId" in table
      ? sql`${table.keywordId} in (select member.id from ${keywords} as member where member.topic_id = ${topicId})`
      : undefined,
  );
}

export function matchesFilter(
  table: Filterable,
  siteId: string,
  filter: Partial<FigureFilter>,
): SQL | undefined {
  return and(
    matchesSubject(table, siteId, filter),
    filter.from ? gte(table.day, filter.from) : undefined,
    filter.to ? lte(table.day, filter.to) : undefined,
  );
}

/** Whether the filter leaves out some keywords, which rules out the rollups that have none. */
export function narrowsKeywords(filter: Partial<FigureFilter>): boolean {
  return filter.keywordId !== undefined || filter.topicId !== undefined;
}

/** The smallest rollup that can answer for the filter. */
export function rollupFor(filter: Partial<FigureFilter>): typeof citationTrends | typeof keywordTrends {
  return narrowsKeywords(filter) ? keywordTrends : citationTrends;
}

/** The models and prompts behind completed checks. A failed call names a model that gave no answer. */
export function provenanceOf(table: typeof citationTrends | typeof keywordTrends) {
  const answered = gt(table.checks, 0);
  return {
    modelPins: distinctValues(table.modelPin, answered),
    promptVersions: distinctValues(table.promptVersion, answered),
  };
}
