import { and, desc, eq, inArray } from "drizzle-orm";
import { db } from "@/db/client";
import { checks, evidence, queries } from "@/db/schema";
import { detectInEvidence } from "@/lib/checks/judge-answer";
import { createDetector } from "@/lib/detection";
import { sumOf } from "@/lib/stats/sum";
import { countedChecks } from "@/lib/trends/counted-checks";
import { MAX_OPPORTUNITIES_PER_KIND } from "../vocabulary";
import { countPagesByQuery } from "./count-by-query";
import { isOpenToPitch } from "./find-pages";
import { byGain, checksFilter, type Finding, type Ground, weigh } from "./finding";
import { count, part, quote } from "./wording";

/** The words for which detection found each query's latest negative answer to be so. */
async function quoteCriticism({ siteId, filter, brands }: Ground, queryIds: string[]) {
  const latest = db
    .select({ evidenceId: checks.evidenceId })
    .from(checks)
    .where(
      and(countedChecks(siteId, filter), eq(checks.queryId, queries.id), eq(checks.mentionType, "negative")),
    )
    .orderBy(desc(checks.day), desc(checks.id))
    .limit(1)
    .as("latest");
  const { responseFull, citedUrls, citedDomains, retrievedUrls, searched } = evidence;
  const answers = await db
    .select({
      queryId: queries.id,
      query: queries.text,
      responseFull,
      citedUrls,
      citedDomains,
      retrievedUrls,
      searched,
    })
    .from(queries)
    .crossJoinLateral(latest)
    .innerJoin(evidence, eq(evidence.id, latest.evidenceId))
    .where(inArray(queries.id, queryIds));
  const detector = createDetector(brands.brand, brands.competitors);
  return new Map(
    answers.map((answer) => {
      const { mentionType, reasons } = detectInEvidence(detector, answer.query, answer).brand;
      return [answer.queryId, mentionType === "negative" ? reasons[0]?.match(/“.*”/)?.[0] : undefined];
    }),
  );
}

/** Queries whose answers speak against the brand. Even one such answer is worth reading. */
export async function findNegatives(ground: Ground): Promise<Finding[]> {
  const brand = ground.brands.brand.name;
  const chosen = [...ground.queries.values()]
    .map((query) => ({
      query,
      ...weigh(
        sumOf(query.byEngine, (row) => row.negative),
        query.checks,
        query,
      ),
    }))
    .filter(({ query, cited }) => cited > 0 && !query.archived)
    .sort(byGain)
    .slice(0, MAX_OPPORTUNITIES_PER_KIND);
  const ids = chosen.map(({ query }) => query.queryId);
  const [criticism, pages] = await Promise.all([
    quoteCriticism(ground, ids),
    countPagesByQuery(ground, ids, "negative"),
  ]);
  return chosen.map(({ query: { queryId, query }, ...weight }) => {
    const words = criticism.get(queryId);
    const source = pages.get(queryId)?.find(({ page }) => isOpenToPitch(page, ground));
    const reply = `a dated page that takes on the complaint raised under ${quote(query)}`;
    return {
      kind: "negative",
      ...weight,
      ...{ queryId, query, competitorId: null, page: source?.page ?? null },
      title: `Answer the criticism in ${quote(query)}`,
      evidence: `${brand} is spoken against in ${part(weight.cited, weight.checks)} of the ${count(weight.checks)}.${words ? ` The latest says ${words}.` : ""}`,
      nextStep: source
        ? `See whether it comes from ${source.page}, cited in ${count(source.answers, "such answer")}, and send a correction if that is out of date. If it is fair, publish what you have done about it.`
        : `No outside page is cited for it, so there is none to correct. Publish ${reply}, for engines to find when they search.`,
      checksFilter: checksFilter({ queryId, mentionType: "negative" }),
    };
  });
}
