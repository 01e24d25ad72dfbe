import { ArrowDownRight, ArrowUpRight, Cpu, type LucideIcon, ThumbsDown, Unplug, Wallet } from "lucide-react";
import Link from "next/link";
import { Badge } from "@/components/ui/badge";
import { cn } from "@/components/ui/cn";
import { SOFT_TONES, type Tone } from "@/components/ui/tone";
import type { AlertKind } from "@/db/vocabulary";
import type { Alert } from "@/lib/alerts/alert-schema";
import { KINDS } from "@/lib/alerts/kinds";
import { formatMoment } from "@/lib/format";

const LOOKS: Record<AlertKind, { icon: LucideIcon; tone: Tone }> = {
  gain: { icon: ArrowUpRight, tone: "good" },
  drop: { icon: ArrowDownRight, tone: "bad" },
  model_change: { icon: Cpu, tone: "accent" },
  negative_mention: { icon: ThumbsDown, tone: "bad" },
  engine_failing: { icon: Unplug, tone: "warn" },
  budget: { icon: Wallet, tone: "warn" },
};

export function AlertItem({
  alert: { kind, title, body, path, examples, createdAt, isUnread },
}: {
  alert: Alert;
}) {
  const { icon: Icon, tone } = LOOKS[kind];
  return (
    <li className="flex gap-3 p-4 sm:px-5">
      <span className={cn("grid size-8 shrink-0 place-items-center rounded-md", SOFT_TONES[tone])}>
        <Icon />
      </span>
      <div className="wrap-anywhere min-w-0 flex-1 space-y-1.5">
        <h2 className="font-semibold">
          {title}{" "}
          {isUnread && (
            <Badge tone="accent" className="ml-1">
              New
            </Badge>
          )}
        </h2>
        <p className="text-pretty text-[13px] text-muted">{body}</p>
        {examples.length > 0 && (
          <ul className="space-y-1.5 border-l-2 py-0.5 pl-3 text-[13px]">
            {examples.map((example) => (
              <li key={example.path}>
                <Link href={example.path} prefetch={false} className="hover:underline">
                  {example.label}
                </Link>
              </li>
            ))}
          </ul>
        )}
        <p className="flex flex-wrap items-baseline justify-between gap-x-4">
          <Link href={path} prefetch={false} className="link font-medium text-[13px]">
            {KINDS[kind].action}
          </Link>
          <time dateTime={createdAt} className="text-muted text-xs tabular-nums">
            {formatMoment(createdAt)}
          </time>
        </p>
      </div>
    </li>
  );
}
