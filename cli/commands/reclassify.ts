import { reclassifyAllSites, type SiteProgress } from "@/lib/checks/reclassify-all-sites";
import { DETECTOR_VERSION } from "@/lib/detection";
import { formatCount, plural } from "@/lib/format";
import { withDatabase } from "../with-database";

const REPORT_EVERY_MS = 2000;

export async function reclassify(): Promise<void> {
  let reportedAt = 0;
  function onProgress({ site, done, total }: SiteProgress) {
    if (done < total && Date.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = Date.now();
    console.error(`${site.name}: ${formatCount(done)} of ${plural(total, "answer")}`);
  }

  const { sites, answers } = await withDatabase((stop) =>
    reclassifyAllSites({ onProgress, stop }).catch((error: unknown) => {
      throw stop.aborted ? new Error("Stopped before the end. Run the command again to finish.") : error;
    }),
  );
  console.log(
    `Re-classified ${plural(answers, "answer")} of ${plural(sites, "site")} with detector ${DETECTOR_VERSION}.`,
  );
}
