import { z } from "zod";
import { CANDIDATE_SOURCES, INTENTS } from "@/db/vocabulary";
import { formatCount } from "@/lib/format";
import { flagSchema, lineSchema, listSchema } from "@/lib/input";
import { searchMetricsSchema } from "@/lib/keywords/keyword-schema";
import { MAX_KEYWORDS_PER_REQUEST, MAX_QUERY_LENGTH } from "@/lib/keywords/limits";
import { BAD_CURSOR, pageInput } from "@/lib/paging";
import { MAX_MONTHLY_USD } from "./limits";

const searchedTextSchema = z.object({ text: z.string(), ...searchMetricsSchema.shape });

export const importKeywordsInput = z.object({ dryRun: flagSchema.default(false) });

/** The first of them are listed. `into` is the candidate or tracked keyword that one has joined. */
const outcomeSchema = z.object({
  count: z.int(),
  examples: z.array(z.object({ text: z.string(), into: z.string().nullable() })),
});

const outcomesSchema = z.object({
  added: outcomeSchema.describe("New candidates."),
  merged: outcomeSchema.describe("Near-duplicates of a candidate, and repeats of a row."),
  known: outcomeSchema.describe("Imported before. Their figures are brought up to date."),
  tracked: outcomeSchema,
});

export const keywordImportSchema = z.object({
  data: z.array(searchedTextSchema).describe("Every usable row, in the file's order."),
  skipped: z.array(z.object({ row: z.int(), reason: z.string() })),
  ...outcomesSchema.shape,
  notes: z.array(z.string()).describe("Which sheet and columns were read."),
});

export const candidateSchema = z.object({
  id: z.string(),
  /** Its figures are the sums over it and its near-duplicates. */
  ...searchedTextSchema.shape,
  variants: z.array(searchedTextSchema).describe("The most searched of its near-duplicates."),
  variantCount: z.int(),
  intent: z.enum(INTENTS),
  branded: z.boolean(),
  source: z.enum(CANDIDATE_SOURCES),
});

export const listCandidatesInput = pageInput.extend({
  cursor: z
    .string()
    .regex(/^\d{1,20}(\.\d{1,20})?~[\w-]+$/, BAD_CURSOR)
    .optional(),
  setAside: flagSchema
    .default(false)
    .describe("Branded and navigational candidates, in place of the others."),
  intent: z.enum(INTENTS).optional(),
  search: lineSchema(MAX_QUERY_LENGTH).optional(),
});

export const proposalInput = z.object({
  monthlyUsd: z.coerce
    .number("must be a number")
    .min(0, "must not be negative")
    .max(MAX_MONTHLY_USD, `must be at most ${formatCount(MAX_MONTHLY_USD)}`)
    .optional()
    .describe("What the site may cost a month, in place of what the workspace's budget leaves."),
});

export const proposalSchema = z.object({
  data: z.array(candidateSchema.extend({ topic: z.string() })),
  counts: z
    .object({ open: z.int(), setAside: z.int() })
    .describe("Candidates that are not tracked, the proposed ones included."),
  monthlyCostUsd: z.number().describe("What the proposed keywords add a month."),
  plan: z.object({
    limitUsd: z.number().describe("What this site may cost a month."),
    limitFrom: z.enum(["budget", "default", "request"]),
    committedUsd: z.number().describe("What its tracked queries cost a month already."),
    keywordUsd: z.number(),
    phrasings: z.int(),
    engines: z.int(),
    samples: z.int(),
    schedule: z.enum(["daily", "weekly"]),
    assumed: z
      .array(z.enum(["schedule", "engines", "prices"]))
      .describe("What the site does not have yet, so that the plan had to assume it."),
  }),
});

export const acceptCandidatesInput = z.object({
  ids: listSchema(
    z.string().regex(/^[\w-]{1,40}$/, "must be a candidate's id"),
    MAX_KEYWORDS_PER_REQUEST,
  ).min(1, "must hold at least one candidate"),
});

export type Outcomes = z.output<typeof outcomesSchema>;
export type KeywordImport = z.output<typeof keywordImportSchema>;
export type Candidate = z.output<typeof candidateSchema>;
export type ListCandidatesInput = z.output<typeof listCandidatesInput>;
export type ProposalInput = z.output<typeof proposalInput>;
export type Proposal = z.output<typeof proposalSchema>;
