import { lt, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { reclassifications } from "@/db/schema";
import { queueDueDeliveries } from "@/lib/alerts/delivery/queue-deliveries";
import { queueDueDigests } from "@/lib/alerts/digest/queue-due-digests";
import { recoverAlerts } from "@/lib/alerts/recover-alerts";
import { recoverAudits } from "@/lib/audits/recover-audits";
import { startDueAudits } from "@/lib/audits/start-due-audits";
import { reclassifyOutdatedSites } from "@/lib/checks/reclassify-outdated-sites";
import { enqueue } from "@/lib/jobs/enqueue";
import { log } from "@/lib/log";
import { freezeEditions } from "@/lib/reports/freeze-editions";
import { recoverRuns } from "@/lib/runs/recover-runs";
import { startDueRuns } from "@/lib/runs/start-due-runs";
import { queueDueSyncs } from "@/lib/search-console/queue-due-syncs";
import { rollUpAllSites } from "@/lib/trends/roll-up";

async function resumeReclassifications(): Promise<void> {
  const stalled = await db
    .update(reclassifications)
    .set({ touchedAt: new Date() })
    .where(lt(reclassifications.touchedAt, sql`now() - interval '1 minute'`))
    .returning({ siteId: reclassifications.siteId });
  for (const payload of stalled) await enqueue("reclassify-site", payload);
}

const DUTIES = {
  startDueRuns,
  recoverRuns,
  startDueAudits,
  recoverAudits,
  rollUpAllSites,
  resumeReclassifications,
  reclassifyOutdatedSites,
  queueDueSyncs,
  recoverAlerts,
  queueDueDigests,
  queueDueDeliveries,
  freezeEditions,
};

/** Starts what is due and picks up what was dropped. Any number of sweeps may run at once. */
export async function sweep(): Promise<void> {
  for (const [duty, perform] of Object.entries(DUTIES)) {
    await perform().catch((error: unknown) => log.warn({ err: error, duty }, "A part of the sweep failed"));
  }
}
