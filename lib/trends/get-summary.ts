import { sql } from "drizzle-orm";
import { total } from "@/db/aggregates";
import { db } from "@/db/client";
import { keywordTrends } from "@/db/schema";
import type { Actor } from "@/lib/accounts/actor";
import { requireSite } from "@/lib/sites/require-site";
import { clusteredInterval } from "@/lib/stats/clustered-interval";
import { compareEngines } from "./engine-order";
import { toFigures } from "./figures";
import { matchesFilter, provenanceOf, rollupFor } from "./filter";
import { sumMeasures } from "./roll-up";
import type { FigureFilter, Summary } from "./trend-schema";

function loadKeywordCounts(siteId: string, filter: FigureFilter) {
  const { engine, keywordId, checks, cited } = keywordTrends;
  return db
    .select({ engine, checks: total(checks), cited: total(cited) })
    .from(keywordTrends)
    .where(matchesFilter(keywordTrends, siteId, filter))
    .groupBy(keywordId, sql`rollup (${engine})`);
}

export async function getSummary(actor: Actor, siteId: string, filter: FigureFilter): Promise<Summary> {
  const site = await requireSite(actor, siteId);
  const table = rollupFor(filter);
  const [[overall, ...engines], byKeyword] = await Promise.all([
    db
      .select({ engine: table.engine, ...sumMeasures(table), ...provenanceOf(table) })
      .from(table)
      .where(matchesFilter(table, site.id, filter))
      .groupBy(sql`rollup (${table.engine})`)
      .orderBy(sql`${table.engine} nulls first`),
    loadKeywordCounts(site.id, filter),
  ]);
  if (!overall) throw new Error("A rollup always has its grand total.");
  engines.sort((a, b) => compareEngines(a.engine, b.engine));
  // The totals over all engines have none, in both results.
  const withInterval = (totals: typeof overall) => ({
    ...toFigures(totals),
    clusteredCi: clusteredInterval(byKeyword.filter(({ engine }) => engine === totals.engine)),
  });
  return {
    ...withInterval(overall),
    origin: filter.origin,
    branded: filter.branded,
    byEngine: engines.map((totals) => ({ engine: totals.engine, ...withInterval(totals) })),
  };
}
