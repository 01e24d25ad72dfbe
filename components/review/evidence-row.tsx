import Link from "next/link";
import { MentionBadge } from "@/components/figures/mention-badge";
import { Badge } from "@/components/ui/badge";
import { Checkbox } from "@/components/ui/checkbox";
import { EngineLabel } from "@/components/ui/engine-label";
import { formatDay, formatDollars, formatMoment, formatPercent } from "@/lib/format";
import type { EvidenceItem } from "@/lib/review/evidence-list-schema";
import { REVIEW_LABELS, STATUS_LABELS } from "./labels";

function Result({ item: { mentionType, citationConfidence, review, status } }: { item: EvidenceItem }) {
  if (!mentionType)
    return <Badge tone={status === "complete" ? "neutral" : "bad"}>{STATUS_LABELS[status]}</Badge>;
  return (
    <>
      <MentionBadge type={mentionType} />
      {review && <Badge tone={review === "corrected" ? "warn" : "good"}>{REVIEW_LABELS[review]}</Badge>}
      {!review && mentionType !== "absent" && (
        <span className="text-muted text-xs tabular-nums" title="Confidence">
          {formatPercent(citationConfidence)}
        </span>
      )}
    </>
  );
}

interface EvidenceRowProps {
  item: EvidenceItem;
  href: string;
  isChosen: boolean;
  onChoose(isChosen: boolean): void;
}

export function EvidenceRow({ item, href, isChosen, onChoose }: EvidenceRowProps) {
  const isCall = item.origin === "api";
  const about = [
    item.siteName ?? "No site",
    item.signalId,
    item.attempt > 1 && `attempt ${item.attempt}`,
    item.errorMessage,
  ];
  return (
    <li className="flex items-start gap-3 pl-4 hover:bg-subtle/60 sm:pl-5 xl:items-center">
      <Checkbox
        aria-label={`Compare: ${item.question}`}
        className="py-2.5"
        checked={isChosen}
        onCheckedChange={onChoose}
      />
      <Link
        href={href}
        prefetch={false}
        className="grid min-w-0 flex-1 grid-cols-[minmax(0,1fr)_auto] items-center gap-x-4 gap-y-1.5 py-2.5 pr-4 -outline-offset-2 sm:pr-5 xl:grid-cols-[1fr_12.5rem_11rem_10.5rem]"
      >
        <span className="col-span-2 min-w-0 xl:col-span-1">
          <span className="wrap-anywhere line-clamp-2 font-medium">{item.question}</span>
          <span className="block truncate text-muted text-xs">{about.filter(Boolean).join(" · ")}</span>
        </span>
        <span className="col-span-2 flex items-center gap-2 xl:col-span-1">
          <Result item={item} />
        </span>
        <span className="min-w-0">
          <EngineLabel engine={item.engine} />
          <span className="block truncate font-mono text-muted text-xs">
            {item.modelPin ?? "No model named"}
          </span>
        </span>
        <span className="text-right text-muted text-xs tabular-nums leading-5">
          {isCall ? formatMoment(item.createdAt) : formatDay(item.createdAt)}
          <span className="block">
            {isCall && (item.costUsd === null ? "Cost unknown" : formatDollars(item.costUsd))}
            {!isCall && (item.origin === "sample" ? "Sample data" : "Imported")}
          </span>
        </span>
      </Link>
    </li>
  );
}
