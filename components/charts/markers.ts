import { Cpu, EyeOff, ListPlus, type LucideIcon, MessageSquareCode, StickyNote } from "lucide-react";
import type { Marker, SilentUpdate } from "@/lib/changes/history-schema";
import { engineLabel } from "@/lib/engines/catalog";
import { formatPercent, plural } from "@/lib/format";

export type ChartMarker = Marker | (SilentUpdate & { kind: "silent_update"; engine: string });

/** In order of weight: a day with several markers shows the icon of the first. */
export const MARKER_KINDS: Record<ChartMarker["kind"], { icon: LucideIcon; color: string }> = {
  model: { icon: Cpu, color: "var(--color-warn)" },
  prompt: { icon: MessageSquareCode, color: "var(--color-warn)" },
  silent_update: { icon: EyeOff, color: "var(--color-warn)" },
  note: { icon: StickyNote, color: "var(--color-accent)" },
  queries: { icon: ListPlus, color: "var(--color-muted)" },
};

export function describeMarker(marker: ChartMarker): { title: string; detail?: string } {
  switch (marker.kind) {
    case "model":
    case "prompt":
      return {
        title: `${engineLabel(marker.engine)}'s ${marker.kind} changed`,
        detail: `${marker.from ?? "not named"} → ${marker.to ?? "not named"}`,
      };
    case "silent_update":
      return {
        title: `Possible silent update of ${engineLabel(marker.engine)}`,
        detail: `It searched for ${formatPercent(marker.before)} of answers, then ${formatPercent(marker.after)}`,
      };
    case "queries": {
      const parts = (["added", "removed"] as const).filter((name) => marker[name] > 0);
      return { title: parts.map((name) => `${plural(marker[name], "question")} ${name}`).join(", ") };
    }
    case "note":
      return { title: marker.text };
  }
}

export function markerKey(marker: ChartMarker): string {
  return marker.kind === "note" ? marker.id : JSON.stringify(marker);
}
