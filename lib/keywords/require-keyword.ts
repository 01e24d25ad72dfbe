import { and, eq, isNull } from "drizzle-orm";
import { db, type Executor } from "@/db/client";
import { keywords, queries, sites } from "@/db/schema";
import { type Actor, requireEditor } from "@/lib/accounts/actor";
import { notFound } from "@/lib/errors";
import { isId } from "@/lib/input";
import { ownedBy, type SiteRow } from "@/lib/sites/require-site";
import type { KeywordRow, QueryRow } from "./keyword-views";

export async function requireEditableKeyword(
  actor: Actor,
  keywordId: string,
  executor: Executor = db,
): Promise<{ keyword: KeywordRow; site: SiteRow }> {
  const [row] = isId(keywordId)
    ? await executor
        .select({ keyword: keywords, site: sites })
        .from(keywords)
        .innerJoin(sites, eq(sites.id, keywords.siteId))
        .where(and(eq(keywords.id, keywordId), isNull(keywords.archivedAt), ownedBy(actor)))
    : [];
  if (!row) throw notFound("keyword");
  requireEditor(actor);
  return row;
}

export async function requireEditableQuery(
  actor: Actor,
  queryId: string,
  executor: Executor = db,
): Promise<QueryRow> {
  const [row] = isId(queryId)
    ? await executor
        .select({ query: queries })
        .from(queries)
        .innerJoin(sites, eq(sites.id, queries.siteId))
        .where(and(eq(queries.id, queryId), isNull(queries.archivedAt), ownedBy(actor)))
    : [];
  if (!row) throw notFound("query");
  requireEditor(actor);
  return row.query;
}
