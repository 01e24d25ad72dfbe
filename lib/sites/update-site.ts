import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import { db } from "@/db/client";
import { sites } from "@/db/schema";
import type { Actor } from "@/lib/accounts/actor";
import { notFound } from "@/lib/errors";
import { enqueue } from "@/lib/jobs/enqueue";
import { getSite } from "./get-site";
import { requestReclassification } from "./request-reclassification";
import { refuseSampleSite, requireEditableSite, type SiteRow } from "./require-site";
import { refuseRepeatedBrands, saveCompetitors } from "./save-competitors";
import { nextRunAfter } from "./schedule";
import { loadSiteBrands } from "./site-brands";
import type { Site, UpdateSiteInput } from "./site-schema";

function scheduleChange(site: SiteRow, { schedule }: UpdateSiteInput) {
  if (schedule === undefined || schedule === site.schedule) return {};
  refuseSampleSite(site);
  return { nextRunAt: nextRunAfter(schedule, new Date()), scheduleProblem: null };
}

/** An address that was never set apart from the domain follows the domain. */
function urlAfter(site: SiteRow, { url, domain = site.domain }: UpdateSiteInput): string {
  const keepsOwnUrl = url === undefined && site.url !== `https://${site.domain}/`;
  return url ?? (keepsOwnUrl ? site.url : `https://${domain}/`);
}

export async function updateSite(actor: Actor, siteId: string, input: UpdateSiteInput): Promise<Site> {
  const { id } = await requireEditableSite(actor, siteId);
  const { competitors, ...fields } = input;
  const brandsChanged = await db.transaction(async (tx) => {
    // Read again under the lock, or this would put back the address that another edit has just changed.
    const [site] = await tx.select().from(sites).where(eq(sites.id, id)).for("no key update");
    if (!site) throw notFound("site");
    const before = await loadSiteBrands(tx, id);
    refuseRepeatedBrands({ name: fields.name ?? before.brand.name }, competitors ?? before.competitors);
    await tx
      .update(sites)
      .set({ ...fields, ...scheduleChange(site, input), url: urlAfter(site, input) })
      .where(eq(sites.id, id));
    if (competitors) await saveCompetitors(tx, id, competitors);
    if (isDeepStrictEqual(before, await loadSiteBrands(tx, id))) return false;
    await requestReclassification(tx, id);
    return true;
  });
  if (brandsChanged) await enqueue("reclassify-site", { siteId: id });
  return getSite(actor, id);
}
