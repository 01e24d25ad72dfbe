import { isEnglish } from "../cues";
import { type FoldedText, foldText, lastAtMost, type Span } from "../text/fold";
import { hide } from "../text/markup";
import { type Block, outline } from "../text/outline";
import { type Candidate, findCandidates } from "./find-candidates";
import { ownersOf } from "./hosts";
import { judgeCandidates, type Mention } from "./judge-candidates";
import { findLinks, type Link } from "./links";
import type { Terms } from "./terms";

export interface Lookup {
  terms: Terms;
  /** By brand. */
  domains: readonly (string | undefined)[];
}

export interface BrandLink extends Link {
  brand: number;
  /** A domain that serves as the brand's name, like "Make.com", and so cites no page. */
  isName: boolean;
}

export interface Reading {
  text: FoldedText;
  /** The cased text with addresses and source labels hidden. */
  prose: string;
  blocks: Block[];
  isEnglish: boolean;
  mentions: Mention[];
  /** Names that only label a source. */
  sourceMentions: Mention[];
  links: BrandLink[];
  /** Brands whose name appears, whether or not it means them. */
  spelt: Set<number>;
}

function spanAround<Item extends Span>(spans: readonly Item[], { start }: Span): Item | undefined {
  const span = spans[lastAtMost(spans, start, (item) => item.start)];
  return span && start < span.end ? span : undefined;
}

/** A name inside an address counts only when it is the address, or the best guess at an unknown domain. */
function namesAddress(candidate: Candidate, link: Link, { domains }: Lookup): boolean {
  if (!link.isBare || candidate.start !== link.start || candidate.isMisspelt) return false;
  return candidate.end >= link.end || domains[candidate.term.brand] === undefined;
}

function toBrandLinks(links: readonly Link[], text: FoldedText, { domains, terms }: Lookup): BrandLink[] {
  const owned: BrandLink[] = [];
  for (const link of links) {
    for (const brand of ownersOf(link.host, domains)) {
      const written = text.cased.slice(link.start, link.end);
      const isLabel = text.cased[link.start - 1] === "[";
      const isSpeltAsName = /^[A-Z]/.test(written) || terms.keys.has(written.replaceAll(".", ""));
      const isMail = text.cased[link.start - 1] === "@";
      owned.push({ ...link, brand, isName: link.isBare && !isLabel && (isSpeltAsName || isMail) });
    }
  }
  return owned;
}

/** Finds every brand in an answer or a question. `expected` are those that something else vouches for. */
export function readText(
  original: string,
  lookup: Lookup,
  expected: readonly number[],
  isQuestion: boolean,
): Reading {
  const text = foldText(original);
  const { links, unseen, sourceLabels } = findLinks(text);
  const brandLinks = toBrandLinks(links, text, lookup);
  const candidates = findCandidates(text, lookup.terms).filter((candidate) => {
    const link = spanAround(links, candidate);
    if (spanAround(unseen, candidate) || (link && !namesAddress(candidate, link, lookup))) return false;
    if (!candidate.isMisspelt) return true;
    // A near spelling with a site of its own is another brand.
    const written = text.lower.slice(candidate.start, candidate.end);
    return !links.slice(0, 200).some(({ host }) => host?.startsWith(`${written}.`));
  });
  const spelt = new Set(candidates.map(({ term }) => term.brand));
  const reading = {
    text,
    prose: "",
    blocks: [],
    isEnglish: true,
    mentions: [],
    sourceMentions: [],
    links: brandLinks,
    spelt,
  };
  if (candidates.length === 0 && brandLinks.length === 0) return reading;

  const hidden = [...links.filter((link) => !link.isBare), ...unseen, ...sourceLabels];
  const prose = hide(
    text.cased,
    hidden.sort((a, b) => a.start - b.start),
  );
  const scene = {
    text,
    prose,
    blocks: outline(prose),
    isEnglish: isEnglish(text.lower),
    isQuestion,
    keys: lookup.terms.keys,
    hasCompetitors: lookup.domains.length > 1,
    expected: new Set([...expected, ...brandLinks.map((link) => link.brand)]),
  };
  const all = judgeCandidates(candidates, scene);
  return {
    ...reading,
    prose,
    blocks: scene.blocks,
    isEnglish: scene.isEnglish,
    mentions: all.filter((mention) => !spanAround(sourceLabels, mention)),
    sourceMentions: all.filter((mention) => spanAround(sourceLabels, mention)),
  };
}
