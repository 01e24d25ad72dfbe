/** Days are UTC and written `YYYY-MM-DD` everywhere, so that no time zone can move one. */

export const DAY_MS = 24 * 60 * 60 * 1000;

export function dayOf(moment: Date): string {
  return moment.toISOString().slice(0, 10);
}

export function today(): string {
  return dayOf(new Date());
}

export function startOf(day: string): Date {
  return new Date(`${day}T00:00:00Z`);
}

export function addDays(day: string, days: number): string {
  return dayOf(new Date(startOf(day).getTime() + days * DAY_MS));
}

/** The month's first day. */
export function monthOf(day: string): string {
  return `${day.slice(0, 7)}-01`;
}

export function currentMonth(): string {
  return monthOf(today());
}

export function daysBetween(from: string, to: string): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);
}

/** A real date from 1970 on. */
export function isDay(text: string): boolean {
  const start = startOf(text);
  return /^\d{4}-\d\d-\d\d$/.test(text) && start.getTime() >= 0 && dayOf(start) === text;
}

export function mondayOf(day: string): string {
  return addDays(day, -((startOf(day).getUTCDay() + 6) % 7));
}

/** Monday to Sunday, as far as the calendar goes. */
export function daysOfWeek(day: string): string[] {
  const monday = mondayOf(day);
  return Array.from({ length: 7 }, (_, index) => addDays(monday, index)).filter(isDay);
}

export function earlierDay(a: string, b: string): string {
  return a.localeCompare(b) <= 0 ? a : b;
}

export function laterDay(a: string, b: string): string {
  return earlierDay(a, b) === a ? b : a;
}
