import type { Actor } from "@/lib/accounts/actor";
import { getSite } from "@/lib/sites/get-site";
import { sumOf } from "@/lib/stats/sum";
import { loadEngineDays } from "@/lib/trends/load-engine-days";
import { drawLine } from "@/lib/trends/trend-line";
import { countCompetitors, toVoice } from "./count-competitors";
import type { VoicePoint, VoiceTrendsInput } from "./insight-schema";

type Counts = readonly { competitorId: string; cited: number }[];

const citedIn = (counts: Counts, id?: string) =>
  sumOf(counts, ({ competitorId, cited }) => (id === undefined || competitorId === id ? cited : 0));

/** A point per brand and day, or week, the site's own first. It breaks where the rate's own trend does. */
export async function getVoiceTrends(
  actor: Actor,
  siteId: string,
  input: VoiceTrendsInput,
): Promise<VoicePoint[]> {
  const site = await getSite(actor, siteId);
  const [ownDays, counts] = await Promise.all([
    loadEngineDays(site.id, input),
    countCompetitors(site.id, input, { byDay: true }),
  ]);
  const byDay = Map.groupBy(counts, ({ day }) => day);
  const leaders = site.competitors
    .map(({ id, name }) => ({ id, name, cited: citedIn(counts, id) }))
    .sort((a, b) => b.cited - a.cited)
    .slice(0, input.limit);

  return drawLine(ownDays, input).flatMap(({ point: own, days }) => {
    const rivals = [...new Set(days.map(({ day }) => day))].flatMap((day) => byDay.get(day) ?? []);
    const mentions = own.cited + citedIn(rivals);
    const { day, lastDay, stretch } = own;
    const point = (competitorId: string | null, name: string, cited: number) => ({
      ...{ day, lastDay, stretch, competitorId, name },
      ...toVoice(cited, mentions, own),
    });
    return [
      point(null, site.name, own.cited),
      ...leaders.map(({ id, name }) => point(id, name, citedIn(rivals, id))),
    ];
  });
}
