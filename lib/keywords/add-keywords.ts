import { and, eq, isNull, sql } from "drizzle-orm";
import type { Transaction } from "@/db/client";
import { keywords, queries } from "@/db/schema";
import { newId } from "@/db/schema/columns";
import type { Actor } from "@/lib/accounts/actor";
import { AppError } from "@/lib/errors";
import { formatCount } from "@/lib/format";
import { expandKeyword, PHRASING_VERSION } from "@/lib/phrasings";
import { requireEditableSite, type SiteRow } from "@/lib/sites/require-site";
import type { SiteDetector } from "@/lib/sites/site-brands";
import { placeKeywords } from "@/lib/topics/place-keywords";
import { TOPIC_QUESTION_VERSION } from "@/lib/topics/question-templates";
import { editQuerySet } from "./edit-query-set";
import { findKeywords } from "./find-keywords";
import { isTracked, isTrackedRow } from "./is-tracked";
import type { AddKeywordsInput, Keyword } from "./keyword-schema";
import { type KeywordRow, withQueries } from "./keyword-views";
import { MAX_KEYWORDS_PER_REQUEST, MAX_KEYWORDS_PER_SITE, PHRASINGS_WANTED } from "./limits";
import { saveQueries } from "./save-queries";

const PHRASINGS_AT_LEAST = 3;

const FROM_TEMPLATE = { source: "template", templateVersion: PHRASING_VERSION } as const;
const FROM_TOPIC = { source: "topic", templateVersion: TOPIC_QUESTION_VERSION } as const;
const AS_TYPED = { source: "typed" } as const;

/** Prefers phrasings that no other keyword of the site asks, and adds its choice to `asked`. */
function choosePhrasings(candidates: string[], asked: Set<string>): string[] {
  const fresh = candidates.filter((phrasing) => !asked.has(phrasing.toLowerCase()));
  const chosen =
    fresh.length >= PHRASINGS_AT_LEAST
      ? fresh.slice(0, PHRASINGS_WANTED)
      : [...new Set([...fresh, ...candidates])].slice(0, PHRASINGS_AT_LEAST);
  for (const phrasing of chosen) asked.add(phrasing.toLowerCase());
  return chosen;
}

async function loadAskedTexts(tx: Transaction, siteId: string): Promise<Set<string>> {
  const live = await tx
    .select({ text: queries.text })
    .from(queries)
    .where(and(eq(queries.siteId, siteId), isNull(queries.archivedAt), eq(queries.enabled, true)));
  return new Set(live.map(({ text }) => text.toLowerCase()));
}

async function upsertKeywords(tx: Transaction, rows: KeywordRow[]): Promise<void> {
  const set = {
    ...{ text: sql`excluded.text`, source: sql`excluded.source`, topicId: sql`excluded.topic_id` },
    ...{ metrics: sql`excluded.metrics`, archivedAt: null },
  };
  for (let start = 0; start < rows.length; start += MAX_KEYWORDS_PER_REQUEST) {
    const some = rows.slice(start, start + MAX_KEYWORDS_PER_REQUEST);
    await tx.insert(keywords).values(some).onConflictDoUpdate({ target: keywords.id, set });
  }
}

/**
 * A keyword that is tracked already is left as it is. One that was archived or only imported is taken up.
 * Each ends with a topic: the one that `origins` gives for its text, the one that it had, or that of the keywords like it.
 */
export async function trackKeywords(
  tx: Transaction,
  site: SiteRow,
  { detector, brand, competitors }: SiteDetector,
  { keywords: texts, expand }: AddKeywordsInput,
  origins?: ReadonlyMap<string, Partial<Pick<KeywordRow, "source" | "metrics" | "topicId">>>,
): Promise<KeywordRow[]> {
  const seen = new Set<string>();
  const taken: KeywordRow[] = [];
  for (const { text, key, known } of await findKeywords(tx, site.id, texts)) {
    if (seen.has(key)) continue;
    seen.add(key);
    if (known && isTrackedRow(known)) continue;
    const state = { text, source: "typed", metrics: null, archivedAt: null, ...origins?.get(text) } as const;
    taken.push({ id: newId(), siteId: site.id, topicId: null, createdAt: new Date(), ...known, ...state });
  }
  await upsertKeywords(tx, taken);
  if ((await tx.$count(keywords, and(eq(keywords.siteId, site.id), isTracked))) > MAX_KEYWORDS_PER_SITE) {
    const limit = formatCount(MAX_KEYWORDS_PER_SITE);
    throw new AppError("conflict", `A site tracks at most ${limit} keywords. None of these was added.`);
  }

  const asked = await loadAskedTexts(tx, site.id);
  const brandNames = [brand, ...competitors].flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const phrasings = taken.flatMap(({ id: keywordId, text, source }) =>
    (expand ? choosePhrasings(expandKeyword(text, site.language, brandNames), asked) : [text]).map(
      (phrasing) => ({
        siteId: site.id,
        keywordId,
        text: phrasing,
        ...(expand ? FROM_TEMPLATE : source === "topic" ? FROM_TOPIC : AS_TYPED),
      }),
    ),
  );
  await saveQueries(tx, detector, phrasings);
  await placeKeywords(tx, site);
  return (await findKeywords(tx, site.id, texts)).flatMap(({ known }) => known ?? []);
}

export async function addKeywords(actor: Actor, siteId: string, input: AddKeywordsInput): Promise<Keyword[]> {
  const site = await requireEditableSite(actor, siteId);
  return editQuerySet(site.id, async (tx, brands) =>
    withQueries(tx, await trackKeywords(tx, site, brands, input)),
  );
}
