import type { Span } from "./fold";

/** Stands in for addresses and source labels, so that they are not read as prose and offsets still hold. */
const HIDDEN = "\ue000";

const MARKUP = /[*_`[\]"@®\ue000]+|<\/?[a-z]{1,6} ?\/?>/g;
const LEADING_DECORATION = /^[^\p{L}\p{N}@]+/u;

/** Spans must ascend; they may overlap. */
export function hide(text: string, spans: readonly Span[]): string {
  let result = "";
  for (const { start, end } of spans) {
    if (end <= result.length) continue;
    result += text.slice(result.length, start);
    result += HIDDEN.repeat(end - result.length);
  }
  return result + text.slice(result.length);
}

export function stripMarkup(text: string): string {
  return text.replace(MARKUP, "");
}

/** Drops the emoji and punctuation that open a line. */
export function stripDecoration(text: string): string {
  const first = text.charAt(0);
  return first >= "@" && first <= "Z" ? text : text.replace(LEADING_DECORATION, "");
}

const LABEL_END = /:(?!\d)|\s(?:[-–]+|=)\s|[—→➡➜➔⇒]|=>|->|👉|\?(?=\s*\S)/;
const LABEL_LIMIT = 130;
const BARE_LABEL_WORDS = 9;

/** Where the label of a line without markup ends: "Acme" in "Acme: a CRM", or all of a short line. 0 if none. */
export function labelEndOf(line: string): number {
  const separator = line.slice(0, LABEL_LIMIT).search(LABEL_END);
  if (separator >= 0) return separator;
  if (line.length > LABEL_LIMIT || /[.!。]\s*$/.test(line)) return 0;
  return line.replace(/\(.*/, "").split(" ").length <= BARE_LABEL_WORDS ? line.length : 0;
}

const MINOR_WORD = /^(?:a|an|and|as|at|by|for|from|in|of|on|or|per|the|to|vs\.?|with|under|it)$/;

export function isTitleCase(text: string): boolean {
  return text.split(" ").every((word) => !/^[a-z][^A-Z]*$/.test(word) || MINOR_WORD.test(word));
}
