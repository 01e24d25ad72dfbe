import { useFilter, useReportLink } from "@/components/filters/filter-context";
import { useSite } from "@/components/sites/site-context";
import { formatMoment } from "@/lib/format";

interface Advice {
  title: string;
  description: string;
  next: { href: string; label: string };
}

/** What to say in place of verdicts while the earlier period has no answers. */
export function useNothingEarlier(): Advice {
  const { site, canEdit } = useSite();
  const { origin, firstDay, lastDay } = useFilter().coverage;
  const link = useReportLink();
  if (firstDay < lastDay) {
    return {
      title: "No earlier answers to compare with",
      description: "Verdicts appear once the period before has answers too.",
      next: {
        href: link("/changes", { range: "all", from: null, to: null }),
        label: "Compare within the days that you have",
      },
    };
  }
  const isLive = origin === "api";
  const nextRun = isLive && site.nextRunAt ? ` The next run is on ${formatMoment(site.nextRunAt)}.` : "";
  return {
    title: "This is your starting point",
    description: `Answers from later days will show whether you improved, or the model changed.${nextRun}`,
    next:
      isLive && canEdit && site.schedule === "off"
        ? { href: `/sites/${site.id}/runs`, label: "Set a schedule" }
        : { href: link("/opportunities"), label: "See what to do meanwhile" },
  };
}
