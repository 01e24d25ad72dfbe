import type { Metadata } from "next";
import type { ClientReport } from "@/lib/client-reports/client-report-schema";
import { formatDays } from "@/lib/format";

/** Browsers name a saved PDF by the title. */
export function reportMetadata({ site, input }: ClientReport): Metadata {
  return {
    title: { absolute: `${site.name} in AI answers, ${formatDays(input)}` },
    robots: { index: false, follow: false },
    referrer: "no-referrer",
  };
}
