import type { Verdict } from "./classify/classify";
import type { Mention } from "./match/judge-candidates";
import type { BrandLink, Reading } from "./match/read-text";
import { describeMention, describeVerdict, REASONS } from "./reasons";
import { type Span, toOriginal } from "./text/fold";
import type { Detection, Match } from "./types";

/** What is known of one brand in one answer. */
export interface Findings {
  /** Undefined when the prose does not name it. */
  verdict: Verdict | undefined;
  isCited: boolean;
  isRetrieved: boolean;
  searched: boolean | undefined;
}

const CONFIDENCE = {
  linkAndName: 1,
  link: 0.95,
  name: 0.9,
  ordinaryWord: 0.55,
  wellSupportedWord: 0.85,
  misspelt: 0.5,
};
const NEGATIVE_FACTOR = 0.8;

function confidenceOf({ isMisspelt, support }: Mention): number {
  if (isMisspelt) return CONFIDENCE.misspelt;
  if (support === undefined) return CONFIDENCE.name;
  return CONFIDENCE.ordinaryWord + support * (CONFIDENCE.wellSupportedWord - CONFIDENCE.ordinaryWord);
}

function round(value: number, digits: number): number {
  return Math.round(value * 10 ** digits) / 10 ** digits;
}

function toMatches({ text }: Reading, mentions: readonly Mention[], links: readonly BrandLink[]): Match[] {
  const toMatch = (kind: Match["kind"], span: Span): Match => {
    const { start, end } = toOriginal(text, span);
    return { kind, start, end, text: text.original.slice(start, end) };
  };
  const kindOf = ({ isMisspelt, term }: Mention) =>
    isMisspelt ? "fuzzy" : term.kind === "alias" ? "alias" : "name";
  let covered = 0;
  return [
    ...mentions.map((mention) => toMatch(kindOf(mention), mention)),
    ...links.map((link) => toMatch("link", link)),
  ]
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter((match) => {
      if (match.start < covered) return false;
      covered = match.end;
      return true;
    });
}

function describeLink({ isCited, searched }: Findings, isLinked: boolean): string | undefined {
  if (isCited) return REASONS.cited;
  if (!isLinked) return undefined;
  if (searched === undefined) return REASONS.linkedUnknown;
  return searched ? REASONS.linkedAfterSearch : REASONS.linkedFromMemory;
}

function toAbsence(reason: string, nearMiss: boolean): Detection {
  return {
    mentionType: "absent",
    sourceType: "not_found",
    citationConfidence: 0,
    position: null,
    nearMiss,
    matches: [],
    reasons: nearMiss ? [reason, REASONS.nearMiss] : [reason],
  };
}

export function toDetection(brand: number, reading: Reading, findings: Findings): Detection {
  const { text } = reading;
  const { verdict, isCited } = findings;
  const isEcho = verdict?.type === "absent";
  const isOwn = ({ term }: Mention) => term.brand === brand;
  const mentions = verdict && !isEcho ? reading.mentions.filter(isOwn) : [];
  for (const mention of reading.sourceMentions) if (isOwn(mention)) mentions.push(mention);
  const links = reading.links.filter((link) => link.brand === brand && !(isEcho && link.isBare));
  const isLinked = links.some((link) => !link.isName);
  const citesPage = isCited || (isLinked && findings.searched === true);
  const nearMiss = findings.isRetrieved && !citesPage;

  if (mentions.length === 0 && links.length === 0 && !isCited) {
    const missing = reading.spelt.has(brand) ? REASONS.ordinaryWord : REASONS.absent;
    return toAbsence(verdict ? describeVerdict(verdict, text) : missing, nearMiss);
  }

  const stated = isEcho ? undefined : verdict;
  const surest = mentions.reduce<Mention | undefined>(
    (best, next) => (best && confidenceOf(best) >= confidenceOf(next) ? best : next),
    undefined,
  );
  const named = Math.max(
    surest ? confidenceOf(surest) : 0,
    links.some((link) => link.isName) ? CONFIDENCE.name : 0,
  );
  const linked = named > 0 ? CONFIDENCE.linkAndName : CONFIDENCE.link;
  const confidence =
    (isCited || isLinked ? linked : named) * (stated?.type === "negative" ? NEGATIVE_FACTOR : 1);
  const first = [...mentions.map(({ start }) => start), ...links.map(({ shownAt }) => shownAt)].reduce(
    (a, b) => Math.min(a, b),
    Number.POSITIVE_INFINITY,
  );
  return {
    mentionType: stated?.type ?? "mentioned",
    sourceType: citesPage ? "url_cited" : "brand_memory",
    citationConfidence: round(confidence, 2),
    position: Number.isFinite(first)
      ? round(toOriginal(text, { start: first, end: first }).start / text.original.length, 4)
      : null,
    nearMiss,
    matches: toMatches(reading, mentions, links),
    reasons: [
      stated ? describeVerdict(stated, text) : REASONS.sourceOnly,
      surest && describeMention(surest, text),
      describeLink(findings, isLinked),
      nearMiss ? REASONS.nearMiss : undefined,
    ].filter((reason) => reason !== undefined),
  };
}
