import { SYNTAX } from "../cues/en-syntax";
import type { Claim } from "./claims";
import { type Signal, saying } from "./find-cue";
import { findRejections } from "./find-rejections";
import type { Passage } from "./passage";
import type { QuestionRole } from "./question";
import { findFaults, findPraise, type Remark, remarksOn } from "./remarks";
import type { Sentence } from "./sentences";

/** What counts against a brand, less what counts for it, must reach the bar. */
const BAR = 2;
const WEIGHT = {
  verdict: 4.5,
  conditionalVerdict: 1,
  grave: 3,
  harsh: 2,
  flaw: 1,
  gripe: 0.7,
  praise: 0.5,
  pick: 3,
};
const MOST = { gripes: 2.5, praise: 2.5 };
/** Every entry has a line of drawbacks, but a breach or a lawsuit is not routine even there. */
const IN_CONS = { grave: 0.75, harsh: 0.25, flaw: 0.25, gripe: 0.15, praise: 1 };
/** Of an event that befell several brands, or that the answer plays down. */
const SOFTENED_GRAVE = 0.6;
/** Whoever asks for alternatives is told why people leave. */
const WHEN_REPLACED = 0.45;
/** Whoever asks what to avoid is told faults as reasons to. */
const WHEN_WARNING = 3;

interface Weighed {
  sentence: Sentence;
  weight: number;
  /** The reason to give, where that is more than the sentence's own words. */
  signal?: Signal;
}

interface Standing {
  isPicked: boolean;
  role: QuestionRole | undefined;
}

function isInCons(sentence: Sentence, passage: Passage): boolean {
  const { block } = sentence;
  const labels = [sentence, passage.read(block)[0], passage.sectionOf(block)];
  return (
    block.kind === "row" ||
    labels.some((label) => label?.labelEnd && passage.cues.consLabel.test(label.lower))
  );
}

/** The same words count once, where they weigh most. */
function weighRemarks(remarks: readonly Remark[], passage: Passage): Weighed[] {
  const byWords = new Map<string, Weighed>();
  for (const { sentence, words, tone, isShared } of remarks) {
    const isSoftened = tone === "grave" && (isShared || SYNTAX.excuse.test(sentence.lower));
    const weight =
      WEIGHT[tone] * (isSoftened ? SOFTENED_GRAVE : 1) * (isInCons(sentence, passage) ? IN_CONS[tone] : 1);
    if (weight > (byWords.get(words)?.weight ?? 0)) byWords.set(words, { sentence, weight });
  }
  return [...byWords.values()];
}

function total(weighed: readonly Weighed[]): number {
  return weighed.reduce((sum, { weight }) => sum + weight, 0);
}

/** The gravest remark, if on balance the answer speaks against the brand. */
export function findCriticism(
  brand: number,
  claims: readonly Claim[],
  passage: Passage,
  standing: Standing,
): Signal | undefined {
  const sentences = passage.about.get(brand) ?? [];
  const rejections = findRejections(claims, passage);
  const verdicts = rejections.map(({ sentence, signal, isConditional }): Weighed => {
    const isRoutine = isConditional || (sentence.slots.length === 0 && isInCons(sentence, passage));
    return { sentence, signal, weight: isRoutine ? WEIGHT.conditionalVerdict : WEIGHT.verdict };
  });
  const conditional = new Set(rejections.map(({ sentence, isConditional }) => isConditional && sentence));
  const [opening] = sentences;
  if (standing.role === "judged" && opening && passage.cues.refusal.test(opening.lower)) {
    verdicts.push({ sentence: opening, weight: WEIGHT.verdict });
  }
  const faults = remarksOn(brand, sentences, findFaults, passage).filter(
    // The strong words of "a poor fit for large teams" are that verdict's own.
    ({ tone, sentence }) => tone !== "harsh" || !conditional.has(sentence),
  );
  if (faults.length === 0 && verdicts.length === 0) return undefined;
  const serious = weighRemarks(
    faults.filter(({ tone }) => tone !== "gripe"),
    passage,
  );
  const gripes = weighRemarks(
    faults.filter(({ tone }) => tone === "gripe"),
    passage,
  );
  const stress = passage.warnsUntil > 0 ? WHEN_WARNING : standing.role === "replaced" ? WHEN_REPLACED : 1;
  const blame = (total(serious) + Math.min(total(gripes), MOST.gripes)) * stress;
  const against = total(verdicts) + blame - (standing.isPicked ? WEIGHT.pick : 0);
  if (against < BAR) return undefined;

  // "Popular and polished, but breached twice" is no praise.
  const damning = new Set([...verdicts, ...serious].map(({ sentence }) => sentence));
  const kinder = sentences.filter(
    (sentence) => !damning.has(sentence) || SYNTAX.concession.test(sentence.lower),
  );
  const praise = total(weighRemarks(remarksOn(brand, kinder, findPraise, passage), passage));
  if (against - Math.min(praise, MOST.praise) < BAR) return undefined;
  const gravest = [...verdicts, ...serious, ...gripes].reduce((worst, next) =>
    next.weight > worst.weight ? next : worst,
  );
  return gravest.signal ?? saying(gravest.sentence);
}
