import { eq } from "drizzle-orm";
import { keywords } from "@/db/schema";
import type { Actor } from "@/lib/accounts/actor";
import { AppError, notFound } from "@/lib/errors";
import { trackKeywords } from "./add-keywords";
import { archiveKeyword } from "./delete-keyword";
import { editKeyword } from "./edit-query-set";
import { findKeywords } from "./find-keywords";
import { isTrackedRow } from "./is-tracked";
import type { Keyword } from "./keyword-schema";
import { loadLiveQueries, withQueries } from "./keyword-views";
import { saveQueries } from "./save-queries";

/**
 * Other words are another keyword, in the same topic and with new phrasings; those that the person wrote move over to it.
 * A change of case alone keeps the keyword and its queries.
 */
export async function replaceKeyword(actor: Actor, keywordId: string, text: string): Promise<Keyword> {
  const [view] = await editKeyword(actor, keywordId, async (tx, { keyword, site, brands }) => {
    const known = (await findKeywords(tx, site.id, [text]))[0]?.known;
    if (known?.id === keyword.id) {
      return withQueries(
        tx,
        await tx.update(keywords).set({ text }).where(eq(keywords.id, keyword.id)).returning(),
      );
    }
    if (known && isTrackedRow(known)) throw new AppError("conflict", `“${known.text}” is a keyword already.`);
    const previous = await loadLiveQueries(tx, [keyword.id]);
    const ownWords = previous.filter(
      (query) => query.source === "typed" && query.text.toLowerCase() !== keyword.text.toLowerCase(),
    );
    const expand = previous.some(({ source }) => source === "template");
    await archiveKeyword(tx, keyword.id);
    const replacements = await trackKeywords(
      tx,
      site,
      brands,
      { keywords: [text], expand },
      new Map([[text, { topicId: keyword.topicId }]]),
    );
    for (const { id: keywordId } of replacements) {
      const moved = ownWords.map(({ text, source, enabled }) => ({
        siteId: site.id,
        keywordId,
        text,
        source,
        enabled,
      }));
      await saveQueries(tx, brands.detector, moved);
    }
    return withQueries(tx, replacements);
  });
  if (!view) throw notFound("keyword");
  return view;
}
