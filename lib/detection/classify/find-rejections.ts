import { LAYOUT } from "../cues/en-layout";
import { SYNTAX } from "../cues/en-syntax";
import type { Claim } from "./claims";
import { type Signal, saying, underHeading } from "./find-cue";
import type { Passage } from "./passage";
import { headingOver } from "./sections";
import type { Sentence } from "./sentences";
import { findTableVerdict } from "./tables";

/** A verdict against a brand. */
export interface Rejection {
  sentence: Sentence;
  signal: Signal;
  /** It holds only for some readers: "skip it if you work offline". */
  isConditional: boolean;
}

const STEM = 4;

/** "Not suitable for large teams" is a limit, unless large teams are what the question is about. */
function isForOthers(rest: string, { question }: Passage): boolean {
  const whom = SYNTAX.scope.exec(rest)?.[1];
  if (whom === undefined || SYNTAX.everyone.test(whom)) return false;
  return whom.split(/[ -]/).some((word) => word.length >= STEM && !question.includes(word.slice(0, STEM)));
}

function findWorded({ sentence, lower, slot, pick, avoid }: Claim, passage: Passage): Rejection | undefined {
  const isRejected = avoid ? !avoid.isNegated : pick?.isNegated;
  if (!isRejected || lower.endsWith("?") || SYNTAX.enough.test(lower.slice(slot.at))) return undefined;
  const end = avoid?.end ?? slot.right;
  const isConditional =
    SYNTAX.conditionAfter.test(lower.slice(end)) ||
    SYNTAX.conditionBefore.test(lower) ||
    (end > slot.right && isForOthers(lower.slice(end), passage));
  return { sentence, signal: saying(sentence), isConditional };
}

function isBlacklist(part: Sentence | undefined, { cues }: Passage): part is Sentence {
  if (!part?.labelEnd) return false;
  const { label } = part;
  return cues.avoidHeading.test(label) && !SYNTAX.condition.test(label) && !LAYOUT.pitfalls.test(label);
}

/** The brand's entry stands where the answer keeps those to avoid. */
function findListed({ sentence, slot, pick }: Claim, passage: Passage): Signal | undefined {
  const isWarnedOf = sentence.start < passage.warnsUntil;
  const asWarning = { because: "asked what to avoid, the answer lists", quote: sentence };
  if (sentence.block.kind === "row") {
    const verdict = findTableVerdict(sentence, slot, passage);
    if (verdict) return verdict.isFor ? undefined : verdict;
    const isName = slot.left === 0 && sentence.block !== sentence.block.header;
    return isName && isWarnedOf ? asWarning : undefined;
  }
  const isInFirstClause = () => !LAYOUT.turnsAway.test(sentence.lower.slice(sentence.labelEnd, slot.at));
  if (slot.role === "subject" && !pick && isBlacklist(sentence, passage) && isInFirstClause())
    return saying(sentence);
  if (slot.left > 0 && !slot.isTitle) return undefined;
  if (sentence.start !== sentence.block.start && sentence.block.kind !== "text") return undefined;
  const heading = headingOver(sentence, passage);
  if (isBlacklist(heading, passage)) return underHeading(heading);
  if (slot.at >= sentence.labelEnd) return undefined;
  if (isWarnedOf) return asWarning;
  const isCrossedOut =
    LAYOUT.crossMark.test(sentence.decoration) && SYNTAX.endsAnswer.test(sentence.lower.slice(slot.right));
  return isCrossedOut ? { because: "the answer crosses out", quote: sentence } : undefined;
}

export function findRejections(claims: readonly Claim[], passage: Passage): Rejection[] {
  const rejections: Rejection[] = [];
  for (const claim of claims) {
    const signal = claim.by === "name" ? findListed(claim, passage) : undefined;
    const rejection = signal
      ? { sentence: claim.sentence, signal, isConditional: false }
      : findWorded(claim, passage);
    if (rejection) rejections.push(rejection);
  }
  return rejections;
}
