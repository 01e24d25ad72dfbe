import { boolean, date, index, json, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { ORIGINS } from "../vocabulary";
import { count, dollars, sum } from "./columns";
import { keywordId } from "./keywords";
import { competitorId, siteId } from "./sites";

const dimensions = () => ({
  siteId: siteId(),
  day: date().notNull(),
  origin: text({ enum: ORIGINS }).notNull(),
  branded: boolean().notNull(),
  engine: text().notNull(),
  modelPin: text(),
  promptVersion: text(),
});

/** Counts and sums over tracked checks. All but `failed` and `costUsd` are over completed ones. */
const measures = () => ({
  checks: count(),
  failed: count(),
  cited: count(),
  recommended: count(),
  compared: count(),
  negative: count(),
  urlCited: count(),
  nearMisses: count(),
  searched: count(),
  /** Checks for which it is known whether the engine searched. */
  searchKnown: count(),
  positioned: count(),
  positionSum: sum(),
  positionSquares: sum(),
  /** Over the checks that are not absent. */
  confidenceSum: sum(),
  /** Answers naming a competitor, summed over the competitors. */
  competitorMentions: count(),
  costUsd: dollars(),
});

export const citationTrends = pgTable("citation_trends", { ...dimensions(), ...measures() }, (table) => [
  index().on(table.siteId, table.day),
]);

export const keywordTrends = pgTable(
  "keyword_trends",
  { ...dimensions(), keywordId: keywordId(), ...measures() },
  (table) => [index().on(table.siteId, table.day), index().on(table.keywordId, table.day)],
);

/**
 * The completed checks of `keyword_trends` again, in a row a month: each point of a trend needs every
 * keyword's counts for its interval. The lists have 31 days, and are JSON so that Postgres sends them as stored.
 */
export const keywordMonths = pgTable(
  "keyword_months",
  {
    siteId: siteId(),
    /** Its first day. */
    month: date().notNull(),
    origin: text({ enum: ORIGINS }).notNull(),
    branded: boolean().notNull(),
    engine: text().notNull(),
    keywordId: keywordId(),
    checksByDay: json().$type<number[]>().notNull(),
    citedByDay: json().$type<number[]>().notNull(),
  },
  (table) => [index().on(table.siteId, table.month), index().on(table.keywordId)],
);

export const competitorTrends = pgTable(
  "competitor_trends",
  {
    ...dimensions(),
    competitorId: competitorId(),
    cited: count(),
    recommended: count(),
    positioned: count(),
    positionSum: sum(),
  },
  (table) => [index().on(table.siteId, table.day), index().on(table.competitorId)],
);

/**
 * Days whose checks changed since they were rolled up. Rows repeat on purpose: with a unique key, a
 * change could hide behind a row that a rollup was about to delete.
 */
export const staleDays = pgTable("stale_days", { siteId: siteId(), day: date().notNull() }, (table) => [
  index().on(table.siteId),
]);

/** Gets a new value whenever a site's rollups are recounted, so that a cache can tell that it is out of date. */
export const rollupRevisions = pgTable("rollup_revisions", {
  siteId: siteId().primaryKey(),
  revision: uuid().notNull().defaultRandom(),
});
