import { NO_VALUE } from "@/lib/format";
import { formatMonth } from "@/lib/reports/months";

export function editionName(edition: string | null): string {
  return edition ? `${formatMonth(edition)} edition` : "Live report";
}

/** A figure on a scale of 0 to 1. */
export function formatUnit(value: number | null): string {
  return value === null ? NO_VALUE : value.toFixed(2);
}

/** For a position within an SVG. */
export function percent(share: number): string {
  return `${(share * 100).toFixed(2)}%`;
}
