import { formatCount } from "@/lib/format";
import { MAX_QUERY_LENGTH } from "@/lib/keywords/limits";

const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

/** On one line, and without the characters that only look like nothing. */
export function tidyKeyword(written: string): string {
  return written.toWellFormed().normalize().replace(INVISIBLE, "").replace(/\s+/g, " ").trim();
}

/** Why a tidied text cannot be a keyword, if it cannot. */
export function keywordProblem(text: string): string | null {
  if (text === "") return "The row has no keyword.";
  if (text.length > MAX_QUERY_LENGTH) {
    return `The keyword is longer than ${formatCount(MAX_QUERY_LENGTH)} characters.`;
  }
  if (/\p{Cc}/u.test(text)) return "The keyword holds control characters.";
  if (/^#(NAME\?|REF!|VALUE!|ERROR!|N\/A)$/.test(text)) {
    return `A spreadsheet has replaced the keyword with ${text}. Import the file as it was exported.`;
  }
  return null;
}
