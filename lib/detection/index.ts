import { classify } from "./classify/classify";
import { toPassage } from "./classify/passage";
import { readQuestion, subjectOf } from "./classify/question";
import { hostOf, ownersOf } from "./match/hosts";
import { findLinks } from "./match/links";
import { type Lookup, readText } from "./match/read-text";
import { prepareTerms } from "./match/terms";
import { foldText, originalText } from "./text/fold";
import { toDetection } from "./to-detection";
import type { Answer, Brand, Detections, Detector } from "./types";

/** Stored with each check. Raise it with any change that can alter a result. */
export const DETECTOR_VERSION: string = "1.1.0";

/** ChatGPT tags the links that it found by searching. */
const SEARCH_TAG = /[?&]utm_source=(?:chatgpt\.com|openai)\b/;
const LABEL_END = /^\][([]/;
const PICTURE = /!\[[^[\]]{0,300}\]\(/g;

function didSearch({ searched, urls, citedDomains, retrievedUrls, text }: Answer): boolean | undefined {
  const hasSources = [urls, citedDomains, retrievedUrls].some((list) => list?.length);
  return searched ?? (hasSources || SEARCH_TAG.test(text) || undefined);
}

/** The addresses in the text of an answer for which the engine searched. A picture is none, nor is a link's label. */
export function findCitedLinks(answer: Answer): string[] {
  if (!answer.text.includes("://") || !didSearch(answer)) return [];
  const text = foldText(answer.text);
  const pictures = new Set([...text.cased.matchAll(PICTURE)].map((found) => found.index + found[0].length));
  return findLinks(text)
    .links.filter(
      ({ isBare, start, end }) =>
        !isBare && !pictures.has(start) && !LABEL_END.test(text.cased.slice(end, end + 2)),
    )
    .map((link) => originalText(text, link).replaceAll("\\", ""));
}

function ownersAmong(addresses: readonly string[] | undefined, { domains }: Lookup): number[] {
  const owners: number[] = [];
  for (const address of addresses ?? []) owners.push(...ownersOf(hostOf(address), domains));
  return owners;
}

function detect(answer: Answer, lookup: Lookup): Detections {
  const cited = [...ownersAmong(answer.urls, lookup), ...ownersAmong(answer.citedDomains, lookup)];
  const retrieved = ownersAmong(answer.retrievedUrls, lookup);
  const roles = readQuestion(answer.query ?? "", lookup);
  const reading = readText(answer.text, lookup, [...cited, ...roles.keys()], false);

  const named = new Set(reading.mentions.map(({ term }) => term.brand));
  for (const link of reading.links) if (link.isName) named.add(link.brand);
  const passage = named.size > 0 ? toPassage(reading, subjectOf(roles), answer.query ?? "") : undefined;
  const searched = reading.links.length > 0 ? didSearch(answer) : undefined;

  const detectBrand = (brand: number) =>
    toDetection(brand, reading, {
      verdict: passage && named.has(brand) ? classify(brand, passage, roles.get(brand)) : undefined,
      isCited: cited.includes(brand),
      isRetrieved: retrieved.includes(brand),
      searched,
    });
  return {
    brand: detectBrand(0),
    competitors: lookup.domains.slice(1).map((_, index) => detectBrand(index + 1)),
  };
}

export function createDetector(brand: Brand, competitors: readonly Brand[]): Detector {
  const brands = [brand, ...competitors];
  const lookup = {
    terms: prepareTerms(brands),
    domains: brands.map(({ domain }) => (domain ? hostOf(domain) : undefined)),
  };
  return {
    detect: (answer) => detect(answer, lookup),
    isBranded: (query) => readQuestion(query, lookup).has(0),
  };
}
