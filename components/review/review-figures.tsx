"use client";

import { useQuery } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { Card } from "@/components/ui/card";
import { InfoPopover } from "@/components/ui/info-popover";
import { Loaded } from "@/components/ui/loaded";
import { LOW_CONFIDENCE } from "@/lib/checks/confidence";
import { formatCount, formatPercent, formatRange, plural } from "@/lib/format";
import type { Agreement, ReviewStats } from "@/lib/review/review-schema";

const BIAS =
  "The queue holds the hardest cases, so the detector is right more often than this over all answers.";

function figuresOf({ flagged, doubtful, reviewed, agreement, presenceAgreement }: ReviewStats) {
  const share = (counted: Agreement) => ({
    value: formatPercent(counted.rate),
    detail:
      reviewed === 0
        ? "No reviews yet"
        : `${formatCount(counted.agreed)} of ${plural(reviewed, "review")}, 95% range ${formatRange(counted)}`,
  });
  return [
    {
      label: "Waiting",
      meaning: `Flagged answers, brands found with less than ${formatPercent(LOW_CONFIDENCE)} confidence, and names read as ordinary words. Sample data is here only when flagged.`,
      value: formatCount(flagged + doubtful),
      detail: `${formatCount(flagged)} flagged, ${formatCount(doubtful)} doubtful`,
    },
    {
      label: "Reviewers agree",
      meaning: `The reviewer chose the detector's mention type and source. ${BIAS}`,
      ...share(agreement),
    },
    {
      label: "Agree on presence",
      meaning: `The reviewer and the detector agree on whether the brand is there at all. ${BIAS}`,
      ...share(presenceAgreement),
    },
  ];
}

export function ReviewFigures() {
  const query = useQuery({
    queryKey: ["admin", "review-stats"],
    queryFn: () => api.get<ReviewStats>("/admin/review-stats"),
    staleTime: 0,
  });
  return (
    <Loaded query={query} skeleton="h-24">
      {(stats) => (
        <Card
          role="region"
          aria-label="Review figures"
          className="grid max-sm:divide-y sm:grid-cols-3 sm:divide-x"
        >
          {figuresOf(stats).map(({ label, meaning, value, detail }) => (
            <div key={label} className="px-4 py-3 sm:px-5">
              <div className="flex items-center gap-1 text-[13px] text-muted">
                {label}
                <InfoPopover label={`About “${label}”`}>{meaning}</InfoPopover>
              </div>
              <p className="flex items-baseline justify-between gap-x-3 sm:flex-col">
                <span className="font-semibold text-xl tabular-nums tracking-tight">{value}</span>
                <span className="text-muted text-xs">{detail}</span>
              </p>
            </div>
          ))}
        </Card>
      )}
    </Loaded>
  );
}
