import { z } from "zod";
import { isDay } from "./days";
import { formatCount } from "./format";

const CONTROL_CHARACTER = /\p{Cc}/u;

/** One line that a person typed: trimmed, with runs of white space made single. */
export function lineSchema(maxLength: number) {
  return z
    .string({ error: (issue) => (issue.input === undefined ? "is required" : "must be text") })
    .overwrite((text) => text.toWellFormed().replace(/\s+/g, " ").trim())
    .min(1, "must not be empty")
    .max(maxLength, `must be at most ${formatCount(maxLength)} characters`)
    .refine((text) => !CONTROL_CHARACTER.test(text), "must not hold control characters");
}

export function listSchema<Item extends z.ZodType>(item: Item, maxItems: number) {
  return z.array(item).max(maxItems, `takes at most ${formatCount(maxItems)} entries`);
}

/** A boolean, also as a query string spells it. */
export const flagSchema = z.union([z.boolean(), z.stringbool()], "must be true or false");

const NOT_A_DAY = "must be a date written YYYY-MM-DD";

export const daySchema = z.string(NOT_A_DAY).refine(isDay, NOT_A_DAY).meta({ format: "date" });

export const idSchema = z.guid("must be an id");

export function isId(text: string): boolean {
  return idSchema.safeParse(text).success;
}

/** Keeps the first of those that differ only by case. */
export function withoutRepeats(texts: readonly string[]): string[] {
  const seen = new Set<string>();
  return texts.filter((text) => !seen.has(text.toLowerCase()) && seen.add(text.toLowerCase()));
}
