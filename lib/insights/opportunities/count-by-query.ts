import { and, desc, eq, gt, gte, inArray, sql } from "drizzle-orm";
import { total } from "@/db/aggregates";
import { competitorWeeks, sourceWeeks } from "@/db/schema";
import { keepUntilRecount } from "@/lib/trends/keep-until-recount";
import type { Scope } from "@/lib/trends/weeks/count-weeks";
import { withCompetitorWeeks, withSourceWeeks } from "@/lib/trends/weeks/read-weeks";

/** For each query, the competitor in most of its answers without the brand. */
export async function findLeadingRivals(scope: Scope) {
  const { queryId, competitorId } = competitorWeeks;
  const missed = total(competitorWeeks.missed);
  const recommended = total(competitorWeeks.recommended);
  const leaders = (await withCompetitorWeeks(scope))
    .selectDistinctOn([queryId], {
      queryId,
      competitorId,
      named: total(competitorWeeks.named),
      recommended,
      missed,
    })
    .from(competitorWeeks)
    .groupBy(queryId, competitorId)
    .orderBy(queryId, desc(missed), desc(recommended), competitorId);
  return new Map((await keepUntilRecount(scope, leaders)).map((row) => [row.queryId, row]));
}

export interface PageCount {
  page: string;
  answers: number;
}

/** The pages behind some queries' answers of one mention type, those in most answers first. */
export async function countPagesByQuery(
  scope: Scope,
  queryIds: string[],
  mentionType: "absent" | "negative",
  { kind = "page", leastAnswers = 1 }: { kind?: "page" | "retrieved"; leastAnswers?: number } = {},
): Promise<Map<string, PageCount[]>> {
  const answers = sourceWeeks[mentionType];
  const pages = (await withSourceWeeks(scope))
    .select({ queryId: sourceWeeks.queryId, page: sourceWeeks.value, answers: total(answers) })
    .from(sourceWeeks)
    .where(and(eq(sourceWeeks.kind, kind), inArray(sourceWeeks.queryId, queryIds), gt(answers, 0)))
    .groupBy(sql`1, 2`)
    .having(gte(total(answers), leastAnswers))
    .orderBy(sql`3 desc, 2`);
  return Map.groupBy(await keepUntilRecount(scope, pages), ({ queryId }) => queryId);
}
