import { and, eq, gt, inArray, type SQLWrapper, sql } from "drizzle-orm";
import { total } from "@/db/aggregates";
import type { Transaction } from "@/db/client";
import { keywordMonths, keywordTrends } from "@/db/schema";
import { monthOf } from "@/lib/days";

const month = sql`months.first_day`;

function byDay(count: SQLWrapper) {
  const sums = Array.from({ length: 31 }, (_, index) =>
    total(sql`case when ${keywordTrends.day} = ${month} + ${sql.raw(`${index}`)} then ${count} end`),
  );
  return sql`to_json(array[${sql.join(sums, sql`, `)}])`;
}

/** Replaces the monthly rollups of the months that hold those days, from the daily ones. */
export async function recountMonths(tx: Transaction, siteId: string, days: readonly string[]): Promise<void> {
  const months = [...new Set(days.map(monthOf))];
  const { day, origin, branded, engine, keywordId, checks, cited } = keywordTrends;
  const groups = { siteId: keywordTrends.siteId, month, origin, branded, engine, keywordId };
  await tx
    .delete(keywordMonths)
    .where(and(eq(keywordMonths.siteId, siteId), inArray(keywordMonths.month, months)));
  await tx.insert(keywordMonths).select(
    tx
      .select({ ...groups, checksByDay: byDay(checks), citedByDay: byDay(cited) })
      .from(keywordTrends)
      .innerJoin(
        sql`unnest(${sql.param(months)}::date[]) as months (first_day)`,
        sql`${day} >= ${month} and ${day} < (${month} + interval '1 month')::date`,
      )
      .where(and(eq(keywordTrends.siteId, siteId), gt(checks, 0)))
      .groupBy(...Object.values(groups))
      .getSQL(),
  );
}
