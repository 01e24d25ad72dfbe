import { db, type Transaction } from "@/db/client";
import type { Actor } from "@/lib/accounts/actor";
import type { SiteRow } from "@/lib/sites/require-site";
import { loadSiteDetector, type SiteDetector } from "@/lib/sites/site-brands";
import { lockQuerySet } from "@/lib/topics/edit-topics";
import type { KeywordRow, QueryRow } from "./keyword-views";
import { requireEditableKeyword, requireEditableQuery } from "./require-keyword";

/** Runs one change to a site's keywords and queries at a time, so that none is added twice. */
export function editQuerySet<Result>(
  siteId: string,
  edit: (tx: Transaction, site: SiteDetector) => Promise<Result>,
): Promise<Result> {
  return db.transaction(async (tx) => {
    await lockQuerySet(tx, siteId);
    return edit(tx, await loadSiteDetector(tx, siteId));
  });
}

/** The keyword is read again under the lock: a query added to one that was archived meanwhile would be asked unseen. */
export async function editKeyword<Result>(
  actor: Actor,
  keywordId: string,
  edit: (
    tx: Transaction,
    found: { keyword: KeywordRow; site: SiteRow; brands: SiteDetector },
  ) => Promise<Result>,
): Promise<Result> {
  const { site } = await requireEditableKeyword(actor, keywordId);
  return editQuerySet(site.id, async (tx, brands) =>
    edit(tx, { ...(await requireEditableKeyword(actor, keywordId, tx)), brands }),
  );
}

export async function editQuery<Result>(
  actor: Actor,
  queryId: string,
  edit: (tx: Transaction, query: QueryRow, brands: SiteDetector) => Promise<Result>,
): Promise<Result> {
  const { siteId } = await requireEditableQuery(actor, queryId);
  return editQuerySet(siteId, async (tx, brands) =>
    edit(tx, await requireEditableQuery(actor, queryId, tx), brands),
  );
}
