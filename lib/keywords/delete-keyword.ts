import { and, eq, isNull } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { keywords, queries } from "@/db/schema";
import type { Actor } from "@/lib/accounts/actor";
import { editKeyword } from "./edit-query-set";

export async function archiveKeyword(tx: Transaction, keywordId: string): Promise<void> {
  const archived = { archivedAt: new Date() };
  await tx.update(keywords).set(archived).where(eq(keywords.id, keywordId));
  await tx
    .update(queries)
    .set(archived)
    .where(and(eq(queries.keywordId, keywordId), isNull(queries.archivedAt)));
}

/** Stops asking its queries. Past answers stay, and stay in the figures of their days. */
export function deleteKeyword(actor: Actor, keywordId: string): Promise<void> {
  return editKeyword(actor, keywordId, (tx, { keyword }) => archiveKeyword(tx, keyword.id));
}
