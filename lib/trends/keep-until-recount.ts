import { hash } from "node:crypto";
import { and, eq, notExists, type Query } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { db } from "@/db/client";
import { rollupRevisions, staleDays } from "@/db/schema";
import type { Scope } from "./weeks/count-weeks";

const ROWS_KEPT = 50_000;

const results = new LRUCache<string, readonly unknown[], PromiseLike<unknown[]>>({
  maxSize: ROWS_KEPT,
  // An entry costs about as much as ten rows.
  sizeCalculation: (rows) => rows.length + 10,
  fetchMethod: async (_key, _old, { context: query }) => await query,
  // Readers must get their rows even if the entry is pushed out while they wait.
  ignoreFetchAbort: true,
});

/**
 * Runs a slow query over a site's counted checks or rollups once for each recount of them, however many
 * readers ask at the same time. Everything else that it depends on must be in its text or parameters.
 */
export async function keepUntilRecount<Row>(
  { siteId, filter }: Scope,
  query: PromiseLike<Row[]> & { toSQL(): Query },
): Promise<readonly Row[]> {
  // A keyword can move between topics without a recount.
  if (filter.topicId) return query;
  const isSettled = notExists(db.select().from(staleDays).where(eq(staleDays.siteId, siteId)));
  const [counted] = await db
    .select()
    .from(rollupRevisions)
    .where(and(eq(rollupRevisions.siteId, siteId), isSettled));
  if (!counted) return query;
  const key = hash("sha256", JSON.stringify([counted, query.toSQL()]));
  return (await results.forceFetch(key, { context: query })) as readonly Row[];
}
