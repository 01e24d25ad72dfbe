import { eq } from "drizzle-orm";
import { queries } from "@/db/schema";
import type { Actor } from "@/lib/accounts/actor";
import { editQuery } from "./edit-query-set";

/** Stops asking it. Its past answers stay. */
export async function deleteQuery(actor: Actor, queryId: string): Promise<void> {
  await editQuery(actor, queryId, async (tx, query) => {
    await tx.update(queries).set({ archivedAt: new Date() }).where(eq(queries.id, query.id));
  });
}
