import { and, desc, eq, gt, inArray, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { total } from "@/db/aggregates";
import { db } from "@/db/client";
import { sourceWeeks } from "@/db/schema";
import type { SourceKind } from "@/db/vocabulary";
import type { SiteBrands } from "@/lib/sites/site-brands";
import { trackedDomainOf } from "@/lib/sources/ownership";
import { keepUntilRecount } from "@/lib/trends/keep-until-recount";
import type { Scope } from "@/lib/trends/weeks/count-weeks";
import { withSourceWeeks } from "@/lib/trends/weeks/read-weeks";
import type { RankedPageInput } from "./ranked-page";
import type { Owner } from "./vocabulary";

interface Selection extends RankedPageInput {
  kind: SourceKind;
  owner?: Owner;
  search?: string;
  /** Counts only such answers, and `named` then means nothing. */
  only?: "nearMisses" | "urlCited";
  /** Counts only these sources. */
  among?: string[];
  /** Puts first those in most answers without the brand, and not those in most answers. */
  byAbsence?: boolean;
}

function belongsTo(owner: Owner, address: SQLWrapper, brands: SiteBrands): SQL {
  const domain = trackedDomainOf(address, brands);
  if (owner === "third_party") return sql`${domain} is null`;
  return owner === "own" ? sql`${domain} = ${brands.brand.domain}` : sql`${domain} <> ${brands.brand.domain}`;
}

const answersOf = ({ only }: Selection) => sourceWeeks[only ?? "answers"];

const weightOf = (selection: Selection) =>
  total(selection.byAbsence ? sourceWeeks.absent : answersOf(selection));

const isSelected = (selection: Selection) =>
  and(
    eq(sourceWeeks.kind, selection.kind),
    selection.only && gt(answersOf(selection), 0),
    selection.among && inArray(sourceWeeks.value, selection.among),
  );

/** How many answers hold each source, the most first. */
export async function rankSources(scope: Scope, selection: Selection) {
  const { kind, search, limit, cursor = 0 } = selection;
  // A page retrieved under the site's former domain is no longer its own.
  const owner =
    kind === "search" ? undefined : (selection.owner ?? (kind === "retrieved" ? "own" : undefined));
  const sources = (await withSourceWeeks(scope))
    .select({
      value: sourceWeeks.value,
      answers: total(answersOf(selection)).as("answers"),
      absent: total(sourceWeeks.absent).as("absent"),
    })
    .from(sourceWeeks)
    .where(isSelected(selection))
    .groupBy(sourceWeeks.value)
    // A limit keeps the conditions below out here, where they are worked out once a source and not once a row.
    .limit(Number.MAX_SAFE_INTEGER)
    .as("sources");
  const { value, answers, absent } = sources;
  const ranking = db
    .select({
      value,
      answers,
      named: sql`${answers} - ${absent}`.mapWith(Number),
      total: sql`count(*) over ()`.mapWith(Number),
    })
    .from(sources)
    .where(
      and(
        owner && belongsTo(owner, value, scope.brands),
        search ? sql`strpos(lower(${value}), lower(${search})) > 0` : undefined,
      ),
    )
    .orderBy(desc(selection.byAbsence ? absent : answers), sql`${value} collate "C"`)
    .limit(limit)
    .offset(cursor);
  return keepUntilRecount(scope, ranking);
}

/** The same, with the queries that each is cited for. Only the sources that made the page are split by query. */
export async function countSources(scope: Scope, selection: Selection) {
  const sources = await rankSources(scope, selection);
  const { value, queryId } = sourceWeeks;
  const split = (await withSourceWeeks(scope))
    .select({ value, queryId })
    .from(sourceWeeks)
    .where(isSelected({ ...selection, among: sources.map((source) => source.value) }))
    .groupBy(value, queryId)
    .orderBy(desc(weightOf(selection)), queryId);
  const byValue = Map.groupBy(await keepUntilRecount(scope, split), (row) => row.value);
  return sources.map((source) => {
    const queries = byValue.get(source.value) ?? [];
    return { ...source, queries: queries.length, topQueryId: queries[0]?.queryId ?? "" };
  });
}
