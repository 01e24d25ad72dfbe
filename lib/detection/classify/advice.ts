import { SYNTAX } from "../cues/en-syntax";
import { execAt } from "../text/patterns";
import { findCue } from "./find-cue";
import { answersNeed } from "./needs";
import type { Passage } from "./passage";
import { findFaults } from "./remarks";
import { isInConclusion, isInEntry } from "./sections";
import type { Sentence, Slot } from "./sentences";

/** Kind words choose a brand in the conclusion, or after a need. In its own entry they only describe it. */
function isChosen(sentence: Sentence, slot: Slot, passage: Passage, isBrief: boolean): boolean {
  const { lower, block } = sentence;
  const before = lower.slice(0, slot.left);
  if (isInConclusion(sentence, slot, passage)) return true;
  const opensOwnItem = block.kind === "item" && passage.read(block)[0]?.slots[0]?.left === 0;
  if (opensOwnItem || SYNTAX.inBrackets.test(before) || !passage.cues.need.test(lower)) return false;
  if (isInEntry(sentence, slot, passage)) return block.kind === "text" && SYNTAX.readersNeed.test(before);
  return passage.cues.need.test(before) || SYNTAX.choosing.test(lower) || (isBrief && block.kind === "text");
}

/** A kind word in the brand's own clause, with no fault or doubt beside it: "…will find Acme worth the premium". */
function isFavoured({ lower, slots }: Sentence, slot: Slot, { cues }: Passage): boolean {
  if (!cues.favour.test(lower.slice(slot.right))) return false;
  const before = lower.slice(0, slot.left).split(cues.clauseBreak).at(-1) ?? "";
  const end = slots.find(({ at, role }) => at >= slot.right && role === "subject")?.left;
  const after = lower.slice(slot.right, end).split(cues.clauseBreak, 1).join();
  if (!cues.favour.test(after) || SYNTAX.doubt.test(after)) return false;
  if (before.includes("@") || execAt(SYNTAX.denialBefore, lower, slot.left)) return false;
  return findFaults(after, cues).length === 0;
}

/** The answer's conclusion, or advice for a need outside any entry. */
function isAdvice(sentence: Sentence, slot: Slot, passage: Passage): boolean {
  if (SYNTAX.inBrackets.test(sentence.lower.slice(0, slot.at))) return false;
  const isForNeed = passage.cues.opensNeed.test(sentence.lower) && !isInEntry(sentence, slot, passage);
  return isForNeed || isInConclusion(sentence, slot, passage);
}

/** Whether words that are no verdict by themselves are one where they stand. */
export function isAdvised(sentence: Sentence, slot: Slot, passage: Passage, isBrief: boolean): boolean {
  const { cues } = passage;
  const { lower, block } = sentence;
  if (block.kind === "row") return false;
  const opensAnswer = sentence.start === passage.opening?.start;
  const kind = findCue(cues.softPick, lower, slot, cues);
  if (kind && !kind.isNegated) {
    // Praise in the first sentence is the answer, unless it is a courtesy to a brand that the reader is leaving.
    const isPraise = kind.end > slot.right && block.kind === "text";
    if (opensAnswer && isPraise && !cues.asksToReplace.test(passage.question)) return true;
    if (isChosen(sentence, slot, passage, isBrief)) return true;
  }
  if (slot.role !== "subject") return false;
  const mayBeOrder = block.kind === "text" && !SYNTAX.purpose.test(lower.slice(slot.right));
  if (mayBeOrder && findCue(cues.command, lower, slot, cues)?.isNegated === false) return true;
  if (opensAnswer && SYNTAX.bareAnswer.test(lower)) return true;
  if (isFavoured(sentence, slot, passage) && isAdvice(sentence, slot, passage)) return true;
  return answersNeed(sentence, slot, passage);
}
