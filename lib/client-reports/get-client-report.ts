import type { Actor } from "@/lib/accounts/actor";
import { getLatestAudit } from "@/lib/audits/get-latest-audit";
import { comparePeriods } from "@/lib/changes/compare-periods";
import { getModelHistory } from "@/lib/changes/get-model-history";
import { lengthOf } from "@/lib/changes/periods";
import { listOpportunities } from "@/lib/insights/list-opportunities";
import { listQueryRates } from "@/lib/insights/list-query-rates";
import { listSources } from "@/lib/insights/list-sources";
import { rankCompetitors } from "@/lib/insights/rank-competitors";
import { MAX_PAGE_SIZE } from "@/lib/page-size";
import { getSite } from "@/lib/sites/get-site";
import { getSummary } from "@/lib/trends/get-summary";
import { getTrends } from "@/lib/trends/get-trends";
import type { ClientReport, ClientReportInput } from "./client-report-schema";
import { loadFilterNames } from "./load-filter-names";

const SOURCES_SHOWN = 8;
const LONGEST_BY_DAY = 35;

async function getTrend(
  actor: Actor,
  siteId: string,
  input: ClientReportInput,
): Promise<ClientReport["trend"]> {
  const step = lengthOf(input) > LONGEST_BY_DAY ? "week" : "day";
  const { overall, data: byEngine } = await getTrends(actor, siteId, { ...input, step });
  return { step, overall, byEngine };
}

async function getChanges(actor: Actor, siteId: string, { from, to, ...scope }: ClientReportInput) {
  const comparison = await comparePeriods(actor, siteId, { ...scope, afterFrom: from, afterTo: to });
  const pins = await getModelHistory(actor, siteId, { ...scope, to });
  const silentUpdates = pins
    .flatMap(({ engine, silentUpdates }) => silentUpdates.map(({ day }) => ({ engine, day })))
    .filter(({ day }) => day >= comparison.before.from);
  return { comparison, silentUpdates };
}

/** The dashboard's own figures for one period, gathered. `auditedBy` leaves out the audits that ended later. */
export async function getClientReport(
  actor: Actor,
  siteId: string,
  input: ClientReportInput,
  auditedBy?: Date,
): Promise<ClientReport> {
  const { id, name, displayDomain } = await getSite(actor, siteId);
  const [namesOf, summary, rates, changes, trend, competitors, sources, ranked, audit] = await Promise.all([
    loadFilterNames(id, [input]),
    getSummary(actor, id, input),
    listQueryRates(actor, id, input),
    getChanges(actor, id, input),
    getTrend(actor, id, input),
    rankCompetitors(actor, id, input),
    listSources(actor, id, { ...input, kind: "domain", limit: SOURCES_SHOWN }),
    listOpportunities(actor, id, { ...input, limit: MAX_PAGE_SIZE }),
    getLatestAudit(actor, id, auditedBy),
  ]);
  return {
    ...{ input, summary, trend, competitors, audit, ...changes, ...namesOf(input) },
    site: { name, displayDomain },
    generatedAt: new Date().toISOString(),
    queries: new Set(rates.map(({ queryId }) => queryId)).size,
    sources: sources.data,
    opportunities: ranked.data.filter((one) => one === ranked.data.find(({ kind }) => kind === one.kind)),
  };
}
