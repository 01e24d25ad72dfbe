import { getTableName, sql } from "drizzle-orm";
import { db } from "@/db/client";
import * as schema from "@/db/schema";
import { sumOf } from "@/lib/stats/sum";
import { fillRealisticSite } from "../data/fill";
import { inScratchDatabase } from "../harness";
import { type Table, whole } from "../table";

const PARTS = {
  "Evidence, with answer and raw body": [schema.evidence, schema.callClaims],
  "Check and competitor mentions": [schema.checks, schema.competitorMentions],
  Sources: [schema.answerSources],
  "Daily and monthly rollups": [
    schema.citationTrends,
    schema.keywordTrends,
    schema.keywordMonths,
    schema.competitorTrends,
  ],
  "Weekly rollups": [schema.queryWeeks, schema.competitorWeeks, schema.sourceWeeks],
};

export function measureStorage(scale: number): Promise<Table> {
  return inScratchDatabase(async () => {
    const { checks } = await fillRealisticSite(Math.ceil(21 * scale));
    const { rows: sizes } = await db.execute<{ name: string; data: number; indexes: number }>(sql`
      select relname as name, pg_table_size(relid)::float8 as data, pg_indexes_size(relid)::float8 as indexes
      from pg_stat_user_tables`);
    const parts = Object.entries({ ...PARTS, All: Object.values(PARTS).flat() });
    return {
      caption: `Bytes on disk for each of ${whole(checks)} checks.`,
      rows: parts.map(([part, tables]) => {
        const own = sizes.filter(({ name }) => tables.some((table) => getTableName(table) === name));
        const [data, indexes] = [sumOf(own, (size) => size.data), sumOf(own, (size) => size.indexes)];
        return {
          Part: part,
          Data: whole(data / checks),
          Indexes: whole(indexes / checks),
          Together: whole((data + indexes) / checks),
        };
      }),
    };
  });
}
