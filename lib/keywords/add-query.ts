import type { Transaction } from "@/db/client";
import type { Actor } from "@/lib/accounts/actor";
import type { Detector } from "@/lib/detection/types";
import { AppError, notFound } from "@/lib/errors";
import { editKeyword } from "./edit-query-set";
import type { Query } from "./keyword-schema";
import { loadLiveQueries, toQuery } from "./keyword-views";
import { MAX_QUERIES_PER_KEYWORD } from "./limits";
import { type NewQuery, saveQueries } from "./save-queries";

export async function addPhrasings(
  tx: Transaction,
  detector: Detector,
  shared: Omit<NewQuery, "text">,
  texts: readonly string[],
): Promise<Query[]> {
  const siblings = await loadLiveQueries(tx, [shared.keywordId]);
  if (siblings.some(({ text }) => texts.includes(text))) {
    throw new AppError("conflict", "This keyword has that phrasing already.");
  }
  if (siblings.length + texts.length > MAX_QUERIES_PER_KEYWORD) {
    throw new AppError("conflict", `A keyword has at most ${MAX_QUERIES_PER_KEYWORD} phrasings.`);
  }
  const saved = await saveQueries(
    tx,
    detector,
    texts.map((text) => ({ ...shared, text })),
  );
  return saved.map(toQuery);
}

export async function addTypedQuery(
  tx: Transaction,
  detector: Detector,
  { text, ...query }: Omit<NewQuery, "source">,
): Promise<Query> {
  const [added] = await addPhrasings(tx, detector, { ...query, source: "typed" }, [text]);
  if (!added) throw notFound("query");
  return added;
}

export function addQuery(actor: Actor, keywordId: string, text: string): Promise<Query> {
  return editKeyword(actor, keywordId, (tx, { keyword, site, brands }) =>
    addTypedQuery(tx, brands.detector, { siteId: site.id, keywordId: keyword.id, text }),
  );
}
