import type { Cues } from "../cues";
import { REFERENCES } from "../cues/en-references";
import { execAll, execAt } from "../text/patterns";
import { type CueHit, findCue } from "./find-cue";
import { listedIn, type Sentence, type Slot } from "./sentences";

/** One place where a sentence refers to a brand, and the verdict worded around it. */
export interface Claim {
  sentence: Sentence;
  /** "Acme is cheap and is the best" leaves out its second subject, which is then implied. */
  by: "name" | "pronoun" | "implication";
  /** The sentence, with `@` also in place of the pronoun or the implied subject. */
  lower: string;
  slot: Slot;
  pick: CueHit | undefined;
  avoid: CueHit | undefined;
}

export function toClaim(sentence: Sentence, by: Claim["by"], lower: string, slot: Slot, cues: Cues): Claim {
  const pick = findCue(cues.pick, lower, slot, cues);
  return { sentence, by, lower, slot, pick, avoid: findCue(cues.avoid, lower, slot, cues) };
}

/** Reads "I'd skip it" as "I'd skip @", and "which makes it the best" as "which @ is the best". */
function resolveReference(
  brand: number,
  sentence: Sentence,
  found: RegExpExecArray,
  cues: Cues,
): Claim | undefined {
  const { lower, slots, topic } = sentence;
  const { 0: words, index: at } = found;
  const earlier = slots.filter((slot) => slot.at < at && slot.role === "subject");
  const subject =
    earlier.findLast(({ left }) => !execAt(REFERENCES.prepositionBefore, lower, left)) ?? earlier.at(-1);
  const meant = subject ? listedIn(sentence, subject) : topic;
  if (!meant.includes(brand) || (meant.length > 1 && words.endsWith("it") && !subject)) return undefined;
  const isImplied = words === "and" || words === "but";
  const rest = lower.slice(at + words.length).replace(/^'s/, " is");
  const lacksVerb = words.startsWith("mak") || (isImplied && REFERENCES.complement.test(rest));
  const named = `${lower.slice(0, at)}@${lacksVerb ? " is" : ""}${rest}`;
  const slot: Slot = { brands: [brand], at, left: at, right: at + 1, role: "subject", isTitle: false };
  const claim = toClaim(sentence, isImplied && subject ? "implication" : "pronoun", named, slot, cues);
  const end = (claim.avoid ?? claim.pick)?.end;
  if (end === undefined) return undefined;
  return !isImplied && end > slot.right && REFERENCES.trueSubject.test(named.slice(end)) ? undefined : claim;
}

/** In order: every place that names the brand, and those that refer to it with a verdict. */
export function claimsAbout(brand: number, sentences: readonly Sentence[], cues: Cues): Claim[] {
  const claims: Claim[] = [];
  for (const sentence of sentences) {
    for (const slot of sentence.slots) {
      if (slot.brands.includes(brand)) claims.push(toClaim(sentence, "name", sentence.lower, slot, cues));
    }
    if (sentence.lower.endsWith("?")) continue;
    for (const found of execAll(REFERENCES.anyForm, sentence.lower)) {
      const claim = resolveReference(brand, sentence, found, cues);
      if (claim) claims.push(claim);
    }
  }
  return claims;
}
