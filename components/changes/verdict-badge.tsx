import {
  ArrowDownRight,
  ArrowUpRight,
  CircleHelp,
  Cpu,
  Equal,
  Hourglass,
  type LucideIcon,
  MessageSquareCode,
} from "lucide-react";
import { Badge } from "@/components/ui/badge";
import { InfoPopover } from "@/components/ui/info-popover";
import type { Tone } from "@/components/ui/tone";
import type { Change, Verdict } from "@/lib/changes/change-schema";
import { formatCount, plural } from "@/lib/format";
import { describeChange, formatDifference, formatDifferenceRange, type Scale } from "./describe-change";

export const VERDICT_LOOKS: Record<Verdict, { label: string; tone: Tone; icon?: LucideIcon }> = {
  improved: { label: "Improved", tone: "good" },
  declined: { label: "Declined", tone: "bad" },
  within_noise: { label: "Within noise", tone: "neutral", icon: Equal },
  insufficient_data: { label: "Too few answers", tone: "neutral", icon: Hourglass },
  model_changed: { label: "Model changed", tone: "warn", icon: Cpu },
  prompt_changed: { label: "Prompt changed", tone: "warn", icon: MessageSquareCode },
  model_unknown: { label: "Model unknown", tone: "warn", icon: CircleHelp },
};

export function VerdictLabel({
  change: { verdict, difference },
  suffix,
}: {
  change: Change;
  suffix?: string;
}) {
  const { label, tone, icon } = VERDICT_LOOKS[verdict];
  // A position improves by falling, so a claim's arrow follows the figure.
  const Icon = icon ?? ((difference ?? 0) > 0 ? ArrowUpRight : ArrowDownRight);
  return (
    <Badge tone={tone}>
      <Icon /> {label} {suffix && <span className="tabular-nums">{suffix}</span>}
    </Badge>
  );
}

/** The verdict, with its sentence and its statistics one hover away. Only a claim shows its size. */
export function VerdictBadge({ change, scale }: { change: Change; scale?: Scale }) {
  const { verdict, difference, before, after, queries } = change;
  const isClaim = difference !== null && (verdict === "improved" || verdict === "declined");
  return (
    <InfoPopover
      trigger={
        <VerdictLabel change={change} suffix={isClaim ? formatDifference(difference, scale) : undefined} />
      }
    >
      <p>{describeChange(change, scale)}</p>
      {difference !== null && (
        <p className="mt-2 border-t pt-2 text-muted text-xs">
          {formatDifference(difference, scale)}, 95% interval {formatDifferenceRange(change, scale)}. From{" "}
          {formatCount(before.checks)} earlier and {formatCount(after.checks)} later answers to{" "}
          {plural(queries, "question")}.
        </p>
      )}
    </InfoPopover>
  );
}
