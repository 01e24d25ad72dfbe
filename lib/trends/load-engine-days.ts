import { sql } from "drizzle-orm";
import { db } from "@/db/client";
import { matchesFilter, rollupFor } from "./filter";
import type { EngineDay } from "./trend-line";
import type { FigureFilter } from "./trend-schema";

/** A row for each engine, model and prompt, since rows cost the driver far more than their contents. */
function loadCountsBySetUp(siteId: string, filter: FigureFilter) {
  const table = rollupFor(filter);
  const { day, engine, modelPin, promptVersion, checks, cited, failed } = table;
  const counts = sql<
    [string, number, number, number][]
  >`json_agg(json_build_array(${day}, ${checks}, ${cited}, ${failed}))`;
  return db
    .select({ engine, modelPin, promptVersion, counts })
    .from(table)
    .where(matchesFilter(table, siteId, filter))
    .groupBy(engine, modelPin, promptVersion)
    .orderBy(engine);
}

function include(list: string[], value: string | null): void {
  if (value === null || list.includes(value)) return;
  list.push(value);
  list.sort();
}

/** Oldest first, and within a day by engine. An engine's day without completed checks is left out. */
export async function loadEngineDays(siteId: string, filter: FigureFilter): Promise<EngineDay[]> {
  const byDay = new Map<string, EngineDay[]>();
  for (const { engine, modelPin, promptVersion, counts } of await loadCountsBySetUp(siteId, filter)) {
    for (const [day, checks, cited, failed] of counts) {
      const ofDay = byDay.get(day) ?? [];
      byDay.set(day, ofDay);
      let sums = ofDay.at(-1);
      if (sums?.engine !== engine) {
        sums = { day, engine, checks: 0, cited: 0, failed: 0, modelPins: [], promptVersions: [] };
        ofDay.push(sums);
      }
      sums.checks += checks;
      sums.cited += cited;
      sums.failed += failed;
      // A failed call names a model that gave no answer.
      if (checks === 0) continue;
      include(sums.modelPins, modelPin);
      include(sums.promptVersions, promptVersion);
    }
  }
  return [...byDay.keys()].sort().flatMap((day) => byDay.get(day)?.filter(({ checks }) => checks > 0) ?? []);
}
