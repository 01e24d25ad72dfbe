import { formatInterval, formatPercent } from "@/lib/format";
import { wilson } from "@/lib/stats/wilson";
import { ratio } from "@/lib/trends/rate";

/** A part of a whole as a figure and its Wilson interval, ready to show. */
export function formatShare(part: number, whole: number): { value: string; range: string } {
  return { value: formatPercent(ratio(part, whole)), range: formatInterval(wilson(part, whole)) };
}
