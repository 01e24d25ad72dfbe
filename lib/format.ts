/** One locale and UTC, so that the server, the browser and two readers all write a figure the same way. */
export const LOCALE = "en-US";

export const NO_VALUE = "–";

export function formatCount(count: number): string {
  return count.toLocaleString(LOCALE);
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** Never rounds some to none, or most to all. */
export function formatPercent(share: number | null): string {
  if (share === null) return NO_VALUE;
  if (share > 0 && share < 0.005) return "<1%";
  if (share < 1 && share >= 0.995) return ">99%";
  return `${Math.round(share * 100)}%`;
}

export function formatRange({ ciLower, ciUpper }: { ciLower: number; ciUpper: number }): string {
  // Rounding must not make a certainty of "100–100%" or "0–0%".
  return `${Math.min(99, Math.round(ciLower * 100))}–${Math.max(1, Math.round(ciUpper * 100))}%`;
}

export function formatInterval({ lower, upper }: { lower: number; upper: number }): string {
  return formatRange({ ciLower: lower, ciUpper: upper });
}

/** Shows fractions of a cent where that is all there is. */
export function formatDollars(usd: number | null): string {
  if (usd === null) return "Unknown";
  const digits = usd > 0 && usd < 0.1 ? { maximumSignificantDigits: 2 } : {};
  const text = usd.toLocaleString(LOCALE, { style: "currency", currency: "USD", ...digits });
  return text.replace(/\.\d$/, "$&0");
}

export function formatDay(day: string, { year = true } = {}): string {
  const parts = { month: "short", day: "numeric", year: year ? "numeric" : undefined } as const;
  return new Date(`${day.slice(0, 10)}T00:00:00Z`).toLocaleDateString(LOCALE, { ...parts, timeZone: "UTC" });
}

export function formatMoment(moment: string): string {
  return `${formatDay(moment)}, ${moment.slice(11, 16)} UTC`;
}

/** "Mar 2 – Mar 8, 2026", or one day alone. */
export function formatDays({ from, to }: { from: string; to: string }): string {
  if (from === to) return formatDay(to);
  return `${formatDay(from, { year: from.slice(0, 4) !== to.slice(0, 4) })} – ${formatDay(to)}`;
}

export function formatList(items: readonly string[]): string {
  return new Intl.ListFormat(LOCALE).format(items);
}
