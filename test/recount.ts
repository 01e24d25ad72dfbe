import { eq } from "drizzle-orm";
import { expect } from "vitest";
import { db } from "@/db/client";
import {
  answerSources,
  checks,
  citationTrends,
  competitorMentions,
  competitorTrends,
  competitorWeeks,
  keywordMonths,
  keywordTrends,
  queryWeeks,
  sourceWeeks,
} from "@/db/schema";
import { daysOfWeek, mondayOf, monthOf } from "@/lib/days";
import { loadSiteBrands } from "@/lib/sites/site-brands";
import { registrableDomain } from "@/lib/sources/address";
import { ownerOf } from "@/lib/sources/ownership";

const DIMENSIONS = ["siteId", "day", "origin", "branded", "engine", "modelPin", "promptVersion"];
const WEEKLY = ["siteId", "week", "origin", "branded", "engine", "keywordId", "queryId"];

const TABLES = {
  citation: { table: citationTrends, keys: DIMENSIONS },
  keyword: { table: keywordTrends, keys: [...DIMENSIONS, "keywordId"] },
  competitor: { table: competitorTrends, keys: [...DIMENSIONS, "competitorId"] },
  keywordMonth: {
    table: keywordMonths,
    keys: ["siteId", "month", "origin", "branded", "engine", "keywordId"],
  },
  queryWeek: { table: queryWeeks, keys: [...WEEKLY, "modelPin", "promptVersion"] },
  competitorWeek: { table: competitorWeeks, keys: [...WEEKLY, "competitorId"] },
  sourceWeek: { table: sourceWeeks, keys: [...WEEKLY, "kind", "value"] },
};

const pick = (row, keys) => Object.fromEntries(keys.map((key) => [key, row[key]]));
const keyOf = (row, keys) => JSON.stringify(keys.map((key) => row[key]));

/** Sorted, and with sums rounded, since the order of adding moves their last digits. */
function comparable(rows, keys) {
  const round = ([name, value]) => [name, typeof value === "number" ? Number(value.toFixed(8)) : value];
  return rows
    .map((row) => [keyOf(row, keys), Object.fromEntries(Object.entries(row).map(round))])
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, row]) => row);
}

const add = (sum, value) =>
  Array.isArray(value) ? value.map((item, index) => add(sum?.[index], item)) : (sum ?? 0) + Number(value);

function tally(rows, keys, measure) {
  const totals = new Map();
  for (const row of rows) {
    const total = totals.get(keyOf(row, keys)) ?? pick(row, keys);
    for (const [name, value] of Object.entries(measure(row))) total[name] = add(total[name], value);
    totals.set(keyOf(row, keys), total);
  }
  return comparable([...totals.values()], keys);
}

function measureCheck(check) {
  const answered = check.status === "completed";
  const cited = answered && check.mentionType !== "absent";
  const positioned = cited && check.position !== null;
  return {
    checks: answered,
    failed: !answered,
    cited,
    recommended: cited && check.mentionType === "recommended",
    compared: cited && check.mentionType === "compared",
    negative: cited && check.mentionType === "negative",
    urlCited: cited && check.sourceType === "url_cited",
    nearMisses: answered && check.nearMiss,
    searched: answered && check.searched === true,
    searchKnown: answered && check.searched !== null,
    positioned,
    positionSum: positioned ? check.position : 0,
    positionSquares: positioned ? check.position ** 2 : 0,
    confidenceSum: cited ? check.citationConfidence : 0,
    competitorMentions: check.mentions.length,
    costUsd: check.costUsd ?? 0,
  };
}

function measureByDayOfMonth(check) {
  const onItsDay = (value) =>
    Array.from({ length: 31 }, (_, index) => index + 1 === Number(check.day.slice(8)) && value);
  return { checksByDay: onItsDay(true), citedByDay: onItsDay(measureCheck(check).cited) };
}

const measureMention = ({ mentionType, position }) => ({
  cited: 1,
  recommended: mentionType === "recommended",
  positioned: position !== null,
  positionSum: position ?? 0,
});

function measureAnswer(check) {
  const measures = measureCheck(check);
  const onItsDay = (value) => daysOfWeek(check.day).map((day) => day === check.day && value);
  const voices = check.mentions.length + Number(measures.cited);
  return {
    ...pick(measures, [
      "checks",
      "cited",
      "recommended",
      "negative",
      "positioned",
      "positionSum",
      "positionSquares",
    ]),
    fromMemory: check.searched === false,
    searchedByDay: onItsDay(measures.searched),
    searchKnownByDay: onItsDay(measures.searchKnown),
    voices,
    voicesSquared: voices ** 2,
    voicesWhenCited: measures.cited ? voices : 0,
    citingAny: check.owners.length > 0,
    citingOwn: check.owners.includes("own"),
    citingCompetitor: check.owners.includes("competitor"),
    citingThirdParty: check.owners.includes("third_party"),
  };
}

const measureRival = ({ mention, mentionType }) => ({
  named: 1,
  recommended: mention.mentionType === "recommended",
  missed: mentionType === "absent",
});

const measureSource = ({ mentionType, nearMiss, sourceType }) => ({
  answers: 1,
  absent: mentionType === "absent",
  negative: mentionType === "negative",
  nearMisses: nearMiss,
  urlCited: sourceType === "url_cited",
});

function readSourcesOf({ hosts = [], pages = [], retrievedPages = [], searches = [] }, brands) {
  const domainOf = (host) => {
    const { owner, competitorId } = ownerOf(host, brands);
    const tracked = owner === "own" ? brands.brand : brands.competitors.find(({ id }) => id === competitorId);
    return tracked?.domain ?? registrableDomain(host);
  };
  const lists = {
    domain: [...new Set(hosts.map(domainOf))],
    page: pages,
    retrieved: retrievedPages,
    search: searches,
  };
  return {
    owners: hosts.map((host) => ownerOf(host, brands).owner),
    sources: Object.entries(lists).flatMap(([kind, values]) => values.map((value) => ({ kind, value }))),
  };
}

async function recountWeeks(siteId, counted) {
  // A deleted site has no brands.
  const brands = counted.length > 0 ? await loadSiteBrands(db, siteId) : null;
  const stored = await db.select().from(answerSources).where(eq(answerSources.siteId, siteId));
  const byCheck = new Map(stored.map((row) => [row.checkId, row]));
  const answers = counted
    .filter(({ status }) => status === "completed")
    .map((check) => ({
      ...check,
      week: mondayOf(check.day),
      ...readSourcesOf(byCheck.get(check.id) ?? {}, brands),
    }));
  const rivals = answers.flatMap((check) =>
    check.mentions.map((mention) => ({ ...check, mention, competitorId: mention.competitorId })),
  );
  const sources = answers.flatMap((check) => check.sources.map((source) => ({ ...check, ...source })));
  return {
    queryWeek: tally(answers, TABLES.queryWeek.keys, measureAnswer),
    competitorWeek: tally(rivals, TABLES.competitorWeek.keys, measureRival),
    sourceWeek: tally(sources, TABLES.sourceWeek.keys, measureSource),
  };
}

/** What a site's rollups must hold, counted one check at a time and with none of the product's SQL. */
async function recount(siteId) {
  const rows = await db
    .select({ check: checks, mention: competitorMentions })
    .from(checks)
    .leftJoin(competitorMentions, eq(competitorMentions.checkId, checks.id))
    .where(eq(checks.siteId, siteId));
  const counted = [...Map.groupBy(rows, ({ check }) => check.id).values()]
    .map((group) => ({ ...group[0].check, mentions: group.flatMap(({ mention }) => mention ?? []) }))
    .filter(({ purpose, status }) => purpose === "tracked" && ["completed", "failed"].includes(status));
  const mentions = counted.flatMap((check) => check.mentions.map((mention) => ({ ...check, ...mention })));
  const byMonth = counted
    .filter(({ status }) => status === "completed")
    .map((check) => ({ ...check, month: monthOf(check.day) }));
  return {
    keywordMonth: tally(byMonth, TABLES.keywordMonth.keys, measureByDayOfMonth),
    citation: tally(counted, TABLES.citation.keys, measureCheck),
    keyword: tally(counted, TABLES.keyword.keys, measureCheck),
    competitor: tally(mentions, TABLES.competitor.keys, measureMention),
    ...(await recountWeeks(siteId, counted)),
  };
}

export async function expectRollupsToEqualRecount(siteId) {
  const expected = await recount(siteId);
  for (const [name, { table, keys }] of Object.entries(TABLES)) {
    const stored = await db.select().from(table).where(eq(table.siteId, siteId));
    expect(comparable(stored, keys), `${name} rollups`).toEqual(expected[name]);
  }
}
