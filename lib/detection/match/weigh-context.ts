import { GRAMMAR } from "../cues/en-grammar";
import type { Span } from "../text/fold";
import { isTitleCase, stripDecoration, stripMarkup } from "../text/markup";
import { CALENDAR_WORDS, frequencyOf, hasCoinedName, isThirdPerson, isVerb } from "../text/words";

/** What stands around a word that may be a name, without markup. */
export interface Surroundings {
  written: string;
  /** From the start of its sentence, label or table cell. */
  before: string;
  after: string;
  /** It is bold or a link's label, from its first letter. */
  isMarked: boolean;
  /** What its line holds before `before`, such as "Best overall". */
  label: string;
  /** One capitalised word precedes it, as a maker's name does: "Google Nest". */
  followsOneWord: boolean;
}

/** The weight of a word that opens a sentence with nothing to show that it is a name. */
export const NO_GRAMMAR = -1.5;

const VERB = { sure: 2, likely: 1.75, possible: 1.5, unlikely: 1 };
const REACH = 90;
const OPENING = /^.*(?:[.!?。]\s*(?=[^a-z\d]|$)(?<!\bvs\. ?)|[:|—→]|\s[-–]\s|\)$)/s;
const NAME_RUN = /^(?: (?:[A-Z\d][\w+'/-]*|it\b|&))+/;
const JOINED_BEFORE = /([\w.+']+(?: [A-Z]\w*)?)(?:,? (?:and|or|&|und|oder|et|ou|y|o|e) |, | ?\/ ?|[、と])$/;
const JOINED_AFTER = /^(?:,? (?:and|or|&|und|oder|et|ou|y|o|e) |, | ?\/ ?|[、と])([\w.+']+)/;

export function surroundingsOf(prose: string, span: Span, block: Span): Surroundings {
  const rawBefore = prose.slice(Math.max(block.start, span.start - REACH), span.start);
  const lead = stripMarkup(rawBefore);
  const rawAfter = prose.slice(span.end, Math.min(block.end, span.end + REACH));
  const opening = OPENING.exec(lead)?.[0] ?? "";
  const before = stripDecoration(lead.slice(opening.length));
  return {
    written: stripMarkup(prose.slice(span.start, span.end)),
    before,
    after: rawAfter.split("®").map(stripMarkup).join("®").trimEnd(),
    isMarked: /(?:\*\*|\[)$/.test(rawBefore),
    label: stripDecoration(opening).replace(/^\d+\.\s*|[\s:–—→-]+$/g, ""),
    followsOneWord: /^[A-Z][a-z]+ $/.test(before) && frequencyOf(before.trim().toLowerCase()) !== "common",
  };
}

/** The words that it is listed with, as in "Zapier and Make" or "Asana, Monday". */
export function listedWith({ before, after }: Surroundings): string[] {
  return [JOINED_BEFORE.exec(before)?.[1], JOINED_AFTER.exec(after)?.[1]].filter(
    (word) => word !== undefined,
  );
}

/** Evidence from the words alone, for text in which capitals tell nothing. */
export function weighLowerCase(place: Surroundings, isQuestion: boolean): number {
  const before = place.before.toLowerCase();
  const after = place.after.toLowerCase();
  if (CALENDAR_WORDS.has(place.written.toLowerCase()) && GRAMMAR.dateBefore.test(before)) return 0;
  if (GRAMMAR.kindOfProduct.test(`${before}@${after}`)) return 0;
  if (GRAMMAR.versusBefore.test(before) && !/^ (?!for|in|with|or|and|vs|that|which)[a-z]/.test(after))
    return 3;
  if (GRAMMAR.versusAfter.test(after) && !GRAMMAR.determinerBefore.test(before)) return 3;
  if (GRAMMAR.productAfter.test(after) && !GRAMMAR.determinerBefore.test(before)) return 3;
  if (isQuestion && GRAMMAR.askedAbout.some(([left, right]) => left.test(before) && right.test(after)))
    return 3;
  return before === "" && GRAMMAR.subjectAfter.test(after) ? 1.5 : 0;
}

/** "try acme for invoices": a common noun would take an article. */
export function standsWithoutArticle({ before, after }: Surroundings): boolean {
  if (before === "") return GRAMMAR.subjectAfter.test(after);
  return (
    GRAMMAR.nameBefore.test(before.toLowerCase()) &&
    (GRAMMAR.endsPhrase.test(after) || GRAMMAR.subjectAfter.test(after))
  );
}

/** How surely the words that follow are the verb of a subject, or 0. Most verbs in -s are plural nouns too. */
function weighVerb(after: string): number {
  if (GRAMMAR.subjectAfter.test(after)) return VERB.sure;
  const [whole = "", adverb, word = ""] = GRAMMAR.nextWord.exec(after) ?? [];
  const rest = after.slice(whole.length);
  if (GRAMMAR.past.test(word))
    return adverb || GRAMMAR.afterVerb.test(rest) || /^ (?:in \d|\w+ly\b)/.test(rest) ? VERB.sure : 0;
  if (!isThirdPerson(word) || !(adverb || /^ \S/.test(rest))) return 0;
  if (adverb || GRAMMAR.verbEnding.test(word)) return VERB.sure;
  if (GRAMMAR.pluralVerb.test(rest)) return 0;
  if (GRAMMAR.afterVerb.test(rest)) return VERB.likely;
  // A verb takes its object at once, where a noun would go on with "of" or "for".
  const next = /^ ([a-z]*)/.exec(rest)?.[1] ?? "";
  if (GRAMMAR.functionWord.test(next)) return VERB.unlikely;
  return next.endsWith("s") ? VERB.likely : VERB.possible;
}

/** "Sage advice", "Elastic capacity", "Sync conflicts are…" */
export function describesNoun({ after }: Surroundings): boolean {
  const [whole = "", word = ""] = /^ ([a-z]+)\b/.exec(after) ?? [];
  if (!frequencyOf(word) || GRAMMAR.functionWord.test(word) || weighVerb(after) > 0) return false;
  if (GRAMMAR.productWord.test(after.split(" ", 3).join(" "))) return false;
  return word.endsWith("s") ? GRAMMAR.pluralVerb.test(after.slice(whole.length)) : !GRAMMAR.past.test(word);
}

function weighOpening({ written, after, isMarked, label }: Surroundings): number {
  const lowerAfter = after.toLowerCase();
  if (GRAMMAR.subjectAfter.test(lowerAfter)) return 2;
  if (/^\s*(?:$|[:|(—–→.]|- )/.test(after)) return label === "" ? 1 : 1.5;
  if (/^-[a-z]/i.test(after)) return -1;
  const mayCommand = isVerb(written.toLowerCase());
  if (mayCommand && GRAMMAR.objectAfter.test(lowerAfter)) return -3;
  const sharedVerb = GRAMMAR.sharedSubjectAfter.exec(after)?.[1];
  if (sharedVerb && (/^(?:are|both|each)$/.test(sharedVerb) || isVerb(sharedVerb))) return 2;
  if (sharedVerb) return 0;
  const run = NAME_RUN.exec(after)?.[0];
  if (run) {
    // A product line: "Sage Intacct suits…".
    const isSubject = weighVerb(lowerAfter.slice(run.length)) >= VERB.possible;
    if (/\d| (?:Pro|Max|Ultra|Plus|Air|Mini)$/.test(run) || hasCoinedName(run)) return isSubject ? 2 : 1.5;
    return isSubject ? (isMarked ? 1.5 : 1) : 0;
  }
  if (/^ (?:for|if|when)\b|^[^ a-z]/.test(after)) return isMarked ? 1.5 : mayCommand ? 0.5 : 1;
  const verb = weighVerb(after);
  // "Close deals faster" and "Segment users every week" are commands, so a word that can give one needs company.
  if (verb < VERB.sure && mayCommand && frequencyOf(written.toLowerCase()) === "common")
    return verb === VERB.likely ? 1.25 : NO_GRAMMAR;
  return verb || NO_GRAMMAR;
}

function weighInside({ before, after }: Surroundings): number {
  const words = before.trimEnd().split(" ");
  const isCapital = (word = "") => /^[A-Z][\w'-]*$|^\d+[A-Za-z]*$/.test(word);
  if (/\w-$/.test(before)) return -2;
  if (before.endsWith("/") || (before.endsWith("(") && /^ [a-z]/.test(after))) return 1;
  if (/\w's $/.test(before) && isCapital(words.at(-1))) return NAME_RUN.test(after) ? 0 : 1.5;
  if (GRAMMAR.choiceBefore.test(before) && /^(?:$|[.,;]| [a-z(])/.test(after)) return 2.5;
  if (GRAMMAR.nameBefore.test(before.toLowerCase()) && (words.length === 1 || !isTitleCase(before)))
    return 2.5;
  if (before.endsWith(" ") && isCapital(words.at(-1))) {
    const first = before.trim().toLowerCase();
    const isOpeningWord =
      words.length === 1 && frequencyOf(first) === "common" && (first.length <= 4 || isVerb(first));
    // "The Purple Mattress is…"
    const run = /^(?:the|an?)$/.test(first) ? (NAME_RUN.exec(after)?.[0] ?? "") : "";
    const rest = after.slice(run.length);
    if (run ? weighVerb(rest) >= VERB.possible : isOpeningWord && /^ [a-z]|^[.,']/.test(after)) return 2;
    // The tail of another product's name, or a word of a title.
    return words.length === 1 || !isCapital(words.at(-2)) ? 0 : -2;
  }
  if (
    isTitleCase(before) &&
    /[A-Z]/.test(before) &&
    !/[a-z]{4}/.test(after.replace(/[A-Z]\w*|[:(].*/g, ""))
  ) {
    return /[,(/] ?$/.test(before) ? 1.5 : 0.5;
  }
  const run = NAME_RUN.exec(after)?.[0];
  return run && !hasCoinedName(run) ? 2 : 2.5;
}

/** Evidence from a capitalised word's place in its sentence. About 2 is enough to call it a name. */
export function weighCapitalised(place: Surroundings): number {
  const before = place.before.toLowerCase();
  const after = place.after.toLowerCase();
  if (/^(?: [\w-]+){0,3}®/.test(after)) return 4;
  if (GRAMMAR.versusBefore.test(before) || GRAMMAR.versusAfter.test(after)) return 2.5;
  if (GRAMMAR.productAfter.test(after) && !GRAMMAR.determinerBefore.test(before)) return 2.5;
  if (CALENDAR_WORDS.has(place.written.toLowerCase())) {
    if (GRAMMAR.dateBefore.test(before) || GRAMMAR.dateAfter.test(after)) return -3;
    return GRAMMAR.subjectAfter.test(after) ? 1 : 0.5;
  }
  const weight = place.before === "" ? weighOpening(place) : weighInside(place);
  const speaksOfProducts = weight >= 1 && GRAMMAR.productWord.test(after);
  return weight + (speaksOfProducts ? 0.5 : 0);
}
