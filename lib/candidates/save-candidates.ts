import { eq, sql } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { candidates, keywords, type SearchedText } from "@/db/schema";
import type { CandidateSource } from "@/db/vocabulary";
import { AppError } from "@/lib/errors";
import { formatCount } from "@/lib/format";
import type { Outcomes } from "./candidate-schema";
import { type CandidateDraft, deleteCandidates, insertCandidates } from "./candidate-store";
import { MAX_CANDIDATES_PER_SITE } from "./limits";
import type { Ranking } from "./load-ranking";
import { sumMetrics } from "./metrics";
import { planMerge } from "./plan-merge";

async function refreshTrackedMetrics(
  tx: Transaction,
  { tracked }: Ranking,
  drafts: CandidateDraft[],
): Promise<void> {
  const fresh = drafts.flatMap(({ id, variants }) => {
    const keyword = tracked.get(id);
    return keyword?.metrics ? [{ id: keyword.id, metrics: sumMetrics(variants) }] : [];
  });
  await tx
    .update(keywords)
    .set({ metrics: sql`fresh.metrics` })
    .from(sql`json_to_recordset(${JSON.stringify(fresh)}) as fresh (id uuid, metrics jsonb)`)
    .where(eq(keywords.id, sql`fresh.id`));
}

/** Merges rows of search data into the site's candidates. Call it within `editCandidates`. */
export async function saveCandidates(
  tx: Transaction,
  ranking: Ranking,
  rows: readonly SearchedText[],
  source: CandidateSource,
): Promise<Outcomes> {
  const { outcomes, drafts, storedIds } = await planMerge(tx, ranking, rows, source);
  await deleteCandidates(tx, ranking.siteId, storedIds);
  const others = await tx.$count(candidates, eq(candidates.siteId, ranking.siteId));
  if (others + drafts.length > MAX_CANDIDATES_PER_SITE) {
    const limit = formatCount(MAX_CANDIDATES_PER_SITE);
    throw new AppError(
      "conflict",
      `A site holds at most ${limit} candidates. Clear them, then import again.`,
    );
  }
  await insertCandidates(tx, ranking, drafts);
  await refreshTrackedMetrics(tx, ranking, drafts);
  return outcomes;
}
