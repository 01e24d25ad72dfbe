import type { Actor } from "@/lib/accounts/actor";
import { requireSite } from "@/lib/sites/require-site";
import type { Interval } from "@/lib/stats/wilson";
import { loadClusteredIntervals } from "./clustered-intervals";
import { loadEngineDays } from "./load-engine-days";
import { type DraftPoint, drawLine, type EngineDay } from "./trend-line";
import type { PooledPoint, TrendFilter, TrendPoint } from "./trend-schema";

/**
 * A point per engine and day, or week, and the same over all engines. One without completed checks has
 * none: it is a gap, not a zero.
 */
export function drawTrends(
  days: readonly EngineDay[],
  filter: TrendFilter,
  intervalOf: (days: readonly EngineDay[]) => Interval,
): { data: TrendPoint[]; overall: PooledPoint[] } {
  const lineThrough = <Extra>(some: readonly EngineDay[], extraOf: (draft: DraftPoint) => Extra) =>
    drawLine(some, filter).map((draft) =>
      Object.assign(draft.point, { clusteredCi: intervalOf(draft.days) }, extraOf(draft)),
    );
  const data = [...Map.groupBy(days, ({ engine }) => engine)]
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .flatMap(([engine, ofEngine]) => lineThrough(ofEngine, () => ({ engine })))
    .sort((a, b) => Number(a.day > b.day) - Number(a.day < b.day));
  return { data, overall: lineThrough(days, ({ missingEngines }) => ({ missingEngines })) };
}

export async function getTrends(actor: Actor, siteId: string, filter: TrendFilter) {
  const site = await requireSite(actor, siteId);
  const [days, intervalOf] = await Promise.all([
    loadEngineDays(site.id, filter),
    loadClusteredIntervals(site.id, filter),
  ]);
  return drawTrends(days, filter, intervalOf);
}
