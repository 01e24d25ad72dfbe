import { formatCount, plural } from "@/lib/format";

const QUOTE_LENGTH = 140;

export function quote(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return `“${line.length > QUOTE_LENGTH ? `${line.slice(0, QUOTE_LENGTH).toWellFormed().trimEnd()}…` : line}”`;
}

export function count(amount: number, noun = "answer"): string {
  return plural(amount, noun);
}

/** "none", "all" or the number: for use before "of". */
export function part(amount: number, whole: number): string {
  if (amount === 0) return "none";
  return amount === whole ? "all" : formatCount(amount);
}
