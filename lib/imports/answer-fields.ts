import { ENGINE_IDS, engineLabel } from "@/lib/engines/catalog";
import { AppError } from "@/lib/errors";
import { cleanText, isPlaceholder, quoteValue } from "@/lib/files/clean-text";
import { formatCount } from "@/lib/format";
import { readUrls } from "./answer-urls";

const MAX_CHARACTERS = { engine: 100, query: 2000, model: 200 };
const MAX_TEXT_BYTES = 1024 * 1024;
const MAX_RUN = 2 ** 31 - 1;
const MAX_URLS = 1000;
const MAX_URL_LENGTH = 8192;

function squash(name: string): string {
  return name.toLowerCase().replace(/[\s._-]/g, "");
}

const ENGINE_SPELLINGS = new Map<string, string>([
  ...ENGINE_IDS.map((id) => [id, id] as const),
  ...ENGINE_IDS.map((id) => [squash(engineLabel(id)), id] as const),
  ["openaichatgpt", "chatgpt"],
  ["anthropicclaude", "claude"],
  ["claudeai", "claude"],
  ["perplexityai", "perplexity"],
  ["googlegemini", "gemini"],
]);

function invalid(reason: string): AppError {
  return new AppError("invalid_input", reason);
}

export function isGiven(value: unknown): boolean {
  return value !== null && value !== undefined && !(typeof value === "string" && isPlaceholder(value));
}

/** A value as it would stand in a cell. */
export function cellText(value: unknown): string {
  return cleanText(typeof value === "string" ? value : JSON.stringify(value));
}

export function readName(field: keyof typeof MAX_CHARACTERS, value: unknown): string {
  if (typeof value === "object" && value !== null)
    throw invalid(`"${field}" is a list or an object, not text.`);
  const name = cellText(value ?? "").replace(/\p{Zs}/gu, " ");
  if (name === "") throw invalid(`"${field}" is missing or empty.`);
  const limit = MAX_CHARACTERS[field];
  if (name.length > limit) throw invalid(`"${field}" is longer than ${formatCount(limit)} characters.`);
  return name;
}

export function readEngine(value: unknown): string {
  const name = readName("engine", value).toLowerCase().replace(/\s+/g, " ");
  return ENGINE_SPELLINGS.get(squash(name)) ?? name;
}

/** The answer is evidence, so nothing in it is trimmed or cleaned. */
export function readAnswerText(value: unknown): string {
  if (value === undefined) throw invalid(`"text" is missing.`);
  if (typeof value === "object" && value !== null) throw invalid(`"text" is a list or an object, not text.`);
  const text = String(value ?? "");
  if (Buffer.byteLength(text) > MAX_TEXT_BYTES) throw invalid(`"text" is larger than 1 MB.`);
  return text;
}

export function readRun(value: unknown): number {
  const written = cellText(value).normalize("NFKC");
  const whole = /^[#+]?(\d{1,3}(?:[ ,.'’]\d{3})+|\d+)(?:[.,]0+)?$/.exec(written)?.[1];
  const run = /^[\d.]+e\+?\d+$/i.test(written) ? Number(written) : Number(whole?.replace(/\D/g, ""));
  if (!Number.isInteger(run) || run > MAX_RUN)
    throw invalid(`"run" is ${quoteValue(written)}. Give a whole number, such as 1.`);
  return run;
}

export function readCitations(value: unknown): string[] {
  const urls = readUrls(value);
  if (urls.length > MAX_URLS) throw invalid(`"urls" has more than ${formatCount(MAX_URLS)} addresses.`);
  if (urls.some((url) => url.length > MAX_URL_LENGTH)) {
    throw invalid(`An address in "urls" is longer than ${formatCount(MAX_URL_LENGTH)} characters.`);
  }
  return urls;
}

export function checkDay(written: string, day: string | null | undefined, today: string): string {
  if (!day) throw invalid(`The date ${quoteValue(written)} cannot be read. Write it as YYYY-MM-DD.`);
  if (day > today)
    throw invalid(`The date ${quoteValue(written)} is in the future: today is ${today} in UTC.`);
  return day;
}
