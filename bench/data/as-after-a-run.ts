import { eq, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { rollupRevisions } from "@/db/schema";

/** Makes every process work out afresh what it has kept of the site's figures. */
export async function asAfterARun(siteId: string): Promise<void> {
  await db.update(rollupRevisions).set({ revision: sql`default` }).where(eq(rollupRevisions.siteId, siteId));
}
