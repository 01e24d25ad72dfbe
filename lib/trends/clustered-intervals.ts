import { and, gte, lte } from "drizzle-orm";
import { db } from "@/db/client";
import { keywordMonths } from "@/db/schema";
import { monthOf } from "@/lib/days";
import { clusteredInterval } from "@/lib/stats/clustered-interval";
import type { Interval } from "@/lib/stats/wilson";
import { matchesSubject } from "./filter";
import type { FigureFilter } from "./trend-schema";

type EngineDays = readonly { engine: string; day: string }[];

function loadMonths(siteId: string, filter: FigureFilter) {
  const { month, engine, keywordId, checksByDay, citedByDay } = keywordMonths;
  return db
    .select({ month, engine, keywordId, checksByDay, citedByDay })
    .from(keywordMonths)
    .where(
      and(
        matchesSubject(keywordMonths, siteId, filter),
        filter.from ? gte(month, monthOf(filter.from)) : undefined,
        filter.to ? lte(month, filter.to) : undefined,
      ),
    );
}

/** Gives the function from some engines' days to the interval of their pooled rate, clustered by keyword. */
export async function loadClusteredIntervals(
  siteId: string,
  filter: FigureFilter,
): Promise<(days: EngineDays) => Interval> {
  const byKeyword = Map.groupBy(await loadMonths(siteId, filter), ({ keywordId }) => keywordId);
  // One tally for each keyword serves every point, since a year has thousands.
  const keywords = [...byKeyword.values()].map((months) => ({ months, checks: 0, cited: 0 }));
  const byMonth = Map.groupBy(
    keywords.flatMap((keyword) => keyword.months.map((counts) => ({ keyword, counts }))),
    ({ counts }) => counts.month + counts.engine,
  );
  return (days) => {
    for (const keyword of keywords) keyword.checks = keyword.cited = 0;
    for (const { engine, day } of days) {
      const index = Number(day.slice(8)) - 1;
      for (const { keyword, counts } of byMonth.get(monthOf(day) + engine) ?? []) {
        keyword.checks += counts.checksByDay[index] ?? 0;
        keyword.cited += counts.citedByDay[index] ?? 0;
      }
    }
    return clusteredInterval(keywords);
  };
}
