import { eq } from "drizzle-orm";
import { db } from "@/db/client";
import { staleDays } from "@/db/schema";
import { compareInput } from "@/lib/changes/change-schema";
import { compareFigures } from "@/lib/changes/compare-figures";
import { addDays } from "@/lib/days";
import { getSourceShares } from "@/lib/insights/get-source-shares";
import { listQueriesInput } from "@/lib/insights/insight-schema";
import { listOpportunities } from "@/lib/insights/list-opportunities";
import { listQueries } from "@/lib/insights/list-queries";
import { listSources } from "@/lib/insights/list-sources";
import { markDaysStale } from "@/lib/trends/roll-up";
import { asAfterARun } from "../data/as-after-a-run";
import { allDays, DAYS, type LargeInstance } from "../data/large-instance";
import { assertSameFigures } from "../same-figures";
import { milliseconds, type Table, times } from "../table";
import { timed, timePair, trialOf } from "../timing";

/** Counting a year afresh takes seconds. */
const ROUNDS = 1;

/** With every day marked as changed, the product itself counts from the checks. */
async function withoutRollups<Result>(siteId: string, work: () => Promise<Result>) {
  const days = Array.from({ length: DAYS }, (_, index) => addDays(allDays().from, index));
  await markDaysStale(db, siteId, days);
  return timed(work).finally(() => db.delete(staleDays).where(eq(staleDays.siteId, siteId)));
}

export async function measureReports({ actor, siteId, caption }: LargeInstance): Promise<Table> {
  const { from, to } = allDays();
  const input = listQueriesInput.parse({ from, to });
  const halves = compareInput.parse({ afterFrom: addDays(from, Math.ceil(DAYS / 2)), afterTo: to });
  const reports: Record<string, () => Promise<unknown>> = {
    Queries: () => listQueries(actor, siteId, input),
    "Source shares": () => getSourceShares(actor, siteId, input),
    "Cited domains": () => listSources(actor, siteId, { ...input, kind: "domain" }),
    "Cited pages": () => listSources(actor, siteId, { ...input, kind: "page" }),
    Opportunities: () => listOpportunities(actor, siteId, input),
    "One half-year against the other": () => compareFigures(actor, siteId, halves),
  };
  const rows: Table["rows"] = [];
  for (const [name, report] of Object.entries(reports)) {
    const expected = await report();
    const fromChecks = async () => {
      const { result, ms } = await withoutRollups(siteId, report);
      assertSameFigures(name, expected, result);
      return ms;
    };
    const fromRollups = () => asAfterARun(siteId).then(trialOf(report));
    const [slow, fast] = await timePair(fromChecks, fromRollups, ROUNDS);
    rows.push({
      Report: name,
      "From checks": milliseconds(slow),
      "From weekly rollups": milliseconds(fast),
      Ratio: times(slow / fast),
      "Asked again": milliseconds(await trialOf(report)()),
    });
  }
  return { caption, rows };
}
