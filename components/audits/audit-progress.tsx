import { ProgressNotice } from "@/components/ui/progress-notice";
import type { Audit } from "@/lib/audits/audit-schema";
import { plural } from "@/lib/format";

function stageOf({ status, signals, progress }: Audit) {
  const { pagesRead, pagesPlanned, callsDone, callsPlanned } = progress;
  if (status === "queued") return { title: "Waiting to start", detail: "", value: 0, max: 1 };
  if (signals.length > 0) {
    const detail = `${callsDone} of ${plural(callsPlanned, "call")}`;
    return { title: "Asking the model", detail, value: callsDone, max: callsPlanned };
  }
  const detail =
    pagesPlanned > 0 ? `${pagesRead} of ${plural(pagesPlanned, "page")}` : "Home page and sitemap";
  return { title: "Reading the site", detail, value: pagesRead, max: pagesPlanned };
}

export function AuditProgress({ audit }: { audit: Audit }) {
  return audit.endedAt ? null : <ProgressNotice {...stageOf(audit)} />;
}
