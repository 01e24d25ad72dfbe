import { eq } from "drizzle-orm";
import { queries } from "@/db/schema";
import type { Actor } from "@/lib/accounts/actor";
import { addTypedQuery } from "./add-query";
import { editQuery } from "./edit-query-set";
import type { Query, UpdateQueryInput } from "./keyword-schema";
import { toQuery } from "./keyword-views";

/** New words give a new query with a new id, so that no stored answer is ever filed under another question. */
export function updateQuery(actor: Actor, queryId: string, input: UpdateQueryInput): Promise<Query> {
  return editQuery(actor, queryId, async (tx, query, { detector }) => {
    const { text = query.text, enabled = query.enabled } = input;
    if (text === query.text) {
      await tx.update(queries).set({ enabled }).where(eq(queries.id, query.id));
      return toQuery({ ...query, enabled });
    }
    await tx.update(queries).set({ archivedAt: new Date() }).where(eq(queries.id, query.id));
    return addTypedQuery(tx, detector, { siteId: query.siteId, keywordId: query.keywordId, text, enabled });
  });
}
