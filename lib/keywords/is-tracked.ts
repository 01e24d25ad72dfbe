import { sql } from "drizzle-orm";
import { keywords } from "@/db/schema";
import type { KeywordRow } from "./keyword-views";

/** A keyword that the person chose, from whichever source, and has not archived. */
export const isTracked = sql`(${keywords.archivedAt} is null and ${keywords.source} <> 'answer_import')`;

export function isTrackedRow({ archivedAt, source }: KeywordRow): boolean {
  return !archivedAt && source !== "answer_import";
}
