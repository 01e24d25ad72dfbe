import { ChevronRight, CornerDownRight } from "lucide-react";
import Link from "next/link";
import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { useReportLink } from "@/components/filters/filter-context";
import { Badge } from "@/components/ui/badge";
import { ExternalLink } from "@/components/ui/external-link";
import { formatCount, formatRange, plural } from "@/lib/format";
import type { Opportunity } from "@/lib/insights/insight-schema";
import { KINDS } from "./kinds";

interface Props {
  opportunity: Opportunity;
}

function KindBadge({ opportunity }: Props) {
  const { label, tone, icon: Icon } = KINDS[opportunity.kind];
  return (
    <Badge tone={tone}>
      <Icon /> {label}
    </Badge>
  );
}

const formatGain = ({ answersToGain }: Opportunity) =>
  answersToGain < 1 ? "<1" : `+${formatCount(Math.floor(answersToGain))}`;

function Case({ opportunity }: Props) {
  const link = useReportLink();
  const { kind, evidence, nextStep, page, cited, checks, checksFilter } = opportunity;
  // The Answers page shows tracked checks of its own accord.
  const params = { ...Object.fromEntries(new URLSearchParams(checksFilter)), purpose: null };
  return (
    <div className="wrap-anywhere max-w-3xl space-y-2.5 text-[13px] leading-5">
      <p className="text-muted">{evidence}</p>
      <p className="flex gap-2 rounded-md bg-subtle/70 px-3 py-2.5">
        <CornerDownRight className="mt-0.5 text-accent" />
        <span>
          <span className="font-semibold">Next step.</span> {nextStep}
        </span>
      </p>
      <p className="flex flex-wrap items-center gap-x-3 gap-y-1.5">
        <Link href={link("/answers", params)} prefetch={false} className="link">
          {formatCount(cited)} of {plural(checks, "answer")} {KINDS[kind].missed}
        </Link>
        <IndicativeBadge range={formatRange(opportunity)} basis={opportunity} />
        {page && <ExternalLink href={`https://${page}`}>Open the page</ExternalLink>}
      </p>
    </div>
  );
}

/** Told in full. */
export function LeadingOpportunity({ opportunity }: Props) {
  return (
    <li className="grid grid-cols-[1fr_auto] gap-x-4 gap-y-1.5 p-4 sm:gap-x-8 sm:p-5">
      <div className="min-w-0">
        <KindBadge opportunity={opportunity} />
        <h3 className="wrap-anywhere mt-1.5 font-semibold text-[15px] leading-snug tracking-tight">
          {opportunity.title}
        </h3>
      </div>
      <p className="text-right text-muted text-xs">
        <span className="block font-semibold text-ink text-xl tabular-nums tracking-tight">
          {formatGain(opportunity)}
        </span>
        <span className="max-sm:sr-only">answers </span>to gain
      </p>
      <div className="col-span-2">
        <Case opportunity={opportunity} />
      </div>
    </li>
  );
}

/** One line, which opens. */
export function FoldedOpportunity({ opportunity }: Props) {
  return (
    <li>
      <details className="group">
        <summary className="flex list-none items-center gap-3 px-4 py-2.5 text-[13px] -outline-offset-2 hover:bg-subtle/60 sm:px-5 [&::-webkit-details-marker]:hidden">
          <ChevronRight className="text-muted transition-transform group-open:rotate-90" />
          <span className="flex min-w-0 flex-1 flex-col items-start gap-x-4 gap-y-1 md:flex-row md:items-center md:justify-between">
            <span className="wrap-anywhere font-medium">{opportunity.title}</span>
            <KindBadge opportunity={opportunity} />
          </span>
          <span className="min-w-10 text-right font-semibold tabular-nums">
            {formatGain(opportunity)}
            <span className="sr-only"> answers to gain</span>
          </span>
        </summary>
        <div className="px-4 pb-4 sm:pr-5 sm:pl-12">
          <Case opportunity={opportunity} />
        </div>
      </details>
    </li>
  );
}
