import path from "node:path";
import { closeDatabase } from "@/db/client";
import type { Actor } from "@/lib/accounts/actor";
import { createBackup } from "@/lib/backup/create-backup";
import { listChecksInput } from "@/lib/checks/check-schema";
import { reclassifyAllSites } from "@/lib/checks/reclassify-all-sites";
import { getSettings } from "@/lib/config/settings";
import type { Download } from "@/lib/exports/download";
import { exportEvidence } from "@/lib/exports/export-evidence";
import { CSV_TABLES } from "@/lib/exports/tables";

async function drain({ chunks }: Download): Promise<void> {
  for await (const chunk of chunks) Buffer.from(chunk);
}

const TASKS = {
  "Export of checks": async (actor: Actor, siteId: string) =>
    drain(await CSV_TABLES.checks.download(actor, siteId, "checks", listChecksInput.parse({}))),
  "Export of evidence": async (actor: Actor, siteId: string) => drain(await exportEvidence(actor, siteId)),
  Backup: () => createBackup(path.join(getSettings().dataDir, "backup.gz")),
  "Re-classifying": () => reclassifyAllSites(),
};

export type Task = keyof typeof TASKS;

// Does one task, and prints the most memory that the process held, in bytes. It is sampled, since the
// system's own peak starts from that of the parent process.
let peak = 0;
const sample = () => {
  peak = Math.max(peak, process.memoryUsage.rss());
};
setInterval(sample, 2).unref();
const [task, actor, siteId]: [Task, Actor, string] = JSON.parse(process.argv[2] ?? "");
await TASKS[task](actor, siteId);
await closeDatabase();
sample();
console.log(peak);
