import { and, eq } from "drizzle-orm";
import { db } from "@/db/client";
import { dismissedBrands } from "@/db/schema";
import type { Actor } from "@/lib/accounts/actor";
import { AppError } from "@/lib/errors";
import { formatCount } from "@/lib/format";
import { requireEditableSite } from "@/lib/sites/require-site";
import type { DismissalInput } from "./insight-schema";
import { nameKey } from "./suggestions/name-key";

const MAX_DISMISSALS = 5000;

/** Stops suggesting a name as a competitor or, with `dismissed: false`, allows it again. */
export async function dismissSuggestion(actor: Actor, siteId: string, input: DismissalInput): Promise<void> {
  const site = await requireEditableSite(actor, siteId);
  const ofSite = eq(dismissedBrands.siteId, site.id);
  const key = nameKey(input.name);
  if (!input.dismissed) {
    await db.delete(dismissedBrands).where(and(ofSite, eq(dismissedBrands.nameKey, key)));
    return;
  }
  if ((await db.$count(dismissedBrands, ofSite)) >= MAX_DISMISSALS) {
    throw new AppError("conflict", `A site can dismiss at most ${formatCount(MAX_DISMISSALS)} names.`);
  }
  await db.insert(dismissedBrands).values({ siteId: site.id, nameKey: key }).onConflictDoNothing();
}
