import type { MentionType, SourceType } from "@/db/vocabulary";
import { MENTION_LABELS } from "./labels";

export function mentionColor(type: MentionType): string {
  return `var(--color-${type})`;
}

export const SOURCE_COLORS: Record<SourceType, string> = {
  url_cited: "var(--color-accent)",
  brand_memory: mentionColor("mentioned"),
  not_found: mentionColor("absent"),
};

export function Swatch({ color }: { color: string }) {
  return <span aria-hidden className="size-2.5 shrink-0 rounded-xs" style={{ background: color }} />;
}

export function MentionBadge({ type }: { type: MentionType }) {
  return (
    <span
      className={`inline-flex items-center gap-2 whitespace-nowrap ${type === "absent" ? "text-muted" : "font-medium"}`}
    >
      <Swatch color={mentionColor(type)} />
      {MENTION_LABELS[type].label}
    </span>
  );
}
