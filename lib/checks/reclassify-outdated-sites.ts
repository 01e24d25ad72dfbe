import { and, eq, ne, notExists, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { checks, reclassifications, sites } from "@/db/schema";
import { DETECTOR_VERSION } from "@/lib/detection";
import { enqueue } from "@/lib/jobs/enqueue";
import { requestReclassification } from "@/lib/sites/request-reclassification";

/**
 * After an upgrade, a trend that mixed two detectors would show a step that is neither the brand's nor the
 * model's. Answers are always read again from the oldest on, so that one tells whether a site has been.
 */
export async function reclassifyOutdatedSites(): Promise<void> {
  const oldestVersion = db
    .select({ version: checks.detectorVersion })
    .from(checks)
    .where(and(eq(checks.siteId, sites.id), eq(checks.status, "completed")))
    .orderBy(checks.id)
    .limit(1);
  const underWay = db.select().from(reclassifications).where(eq(reclassifications.siteId, sites.id));
  const outdated = await db
    .select({ siteId: sites.id })
    .from(sites)
    .where(and(ne(sql`${oldestVersion}`, DETECTOR_VERSION), notExists(underWay)));
  for (const payload of outdated) {
    await requestReclassification(db, payload.siteId);
    await enqueue("reclassify-site", payload);
  }
}
