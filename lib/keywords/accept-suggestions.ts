import { and, eq, like } from "drizzle-orm";
import { evidence } from "@/db/schema";
import type { Actor } from "@/lib/accounts/actor";
import { AppError, notFound } from "@/lib/errors";
import { addPhrasings } from "./add-query";
import { editKeyword } from "./edit-query-set";
import type { AcceptSuggestionsInput, Query } from "./keyword-schema";
import { parseSuggestions } from "./parse-suggestions";
import { suggestionKeyOf } from "./suggest-phrasings";

/** Reads the stored reply again, so that no query is credited to a model that did not write it. */
export function acceptSuggestions(
  actor: Actor,
  keywordId: string,
  { evidenceId, texts }: AcceptSuggestionsInput,
): Promise<Query[]> {
  return editKeyword(actor, keywordId, async (tx, { keyword, site, brands }) => {
    const [call] = await tx
      .select({ reply: evidence.responseFull })
      .from(evidence)
      .where(and(eq(evidence.id, evidenceId), like(evidence.callKey, `${suggestionKeyOf(keyword.id)}%`)));
    if (!call) throw notFound("evidence");
    const suggested = parseSuggestions(call.reply);
    const stray = texts.find((text) => !suggested.includes(text));
    if (stray) throw new AppError("invalid_input", `texts: the model did not suggest “${stray}”`);
    const origin = { siteId: site.id, keywordId: keyword.id, source: "model", evidenceId } as const;
    return addPhrasings(tx, brands.detector, origin, texts);
  });
}
