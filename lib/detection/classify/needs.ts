import { LAYOUT } from "../cues/en-layout";
import { SYNTAX } from "../cues/en-syntax";
import type { Passage } from "./passage";
import { findFaults } from "./remarks";
import { headingOver, isInConclusion, isInEntry, isUnderVerdict } from "./sections";
import type { Sentence, Slot } from "./sentences";

/** A longer list offers options and chooses none. */
const MOST_PICKS = 4;
const NEIGHBOURS = 12;

/** The words hold no doubt, fault or mere price. */
function isUnreserved(words: string, { cues }: Passage): boolean {
  return !SYNTAX.doubt.test(words) && !SYNTAX.price.test(words) && findFaults(words, cues).length === 0;
}

function clauseAfter({ lower }: Sentence, slot: Slot): string {
  return lower.slice(slot.right).split(/[,;]/, 1).join();
}

/** It stands right after a label that may state a need. */
function followsLabel({ label, labelEnd }: Sentence, slot: Slot, { cues }: Passage): boolean {
  if (!slot.isTitle || slot.at < labelEnd || label === "@") return false;
  return !LAYOUT.fieldLabel.test(label) && !cues.consLabel.test(label);
}

/** All that its label is answered with, bar a note: "Small teams: Acme (free)". */
function isValue(sentence: Sentence, slot: Slot): boolean {
  return SYNTAX.endsAnswer.test(sentence.lower.slice(slot.right));
}

/** A list that gives each of its labels another brand sorts them by need, whatever the labels say. */
function isSortedAmongPeers(sentence: Sentence, slot: Slot, passage: Passage): boolean {
  const isSoleValue = (line: Sentence) =>
    line.slots.length === 1 &&
    line.slots.every((own) => own.left === own.at && followsLabel(line, own, passage) && isValue(line, own));
  if (sentence.block.kind === "text" || !isSoleValue(sentence)) return false;
  return passage.around(sentence.block, NEIGHBOURS).some((block) => {
    const [line] = block.parent === sentence.block.parent ? passage.read(block) : [];
    return line && isSoleValue(line) && line.slots[0]?.brands[0] !== slot.brands[0];
  });
}

/** "For small teams: Acme", "Need offline? Acme", "No IT staff → Acme" */
function answersLabel(sentence: Sentence, slot: Slot, passage: Passage): boolean {
  const { cues } = passage;
  const { label, lower } = sentence;
  if (cues.opensNeed.test(label) || isUnderVerdict(sentence, slot, passage)) return true;
  if (isInEntry(sentence, slot, passage) || LAYOUT.step.test(lower)) return false;
  const isNeed = LAYOUT.needLabel.test(lower) || isSortedAmongPeers(sentence, slot, passage);
  return isNeed && findFaults(label, cues).length === 0;
}

/** "Agencies: Acme keeps it simple" */
function speaksToLabel(sentence: Sentence, slot: Slot, passage: Passage): boolean {
  const { label, lower, block, slots } = sentence;
  const isAlone = slots.every(({ at }) => at >= slot.left && at <= slot.right);
  if (!isAlone || isInEntry(sentence, slot, passage)) return false;
  const isNeed =
    passage.cues.opensNeed.test(label) ||
    LAYOUT.needLabel.test(lower) ||
    (block.kind === "item" &&
      !LAYOUT.recap.test(passage.sectionOf(block)?.lower ?? "") &&
      isUnderVerdict(sentence, slot, passage));
  return isNeed && isUnreserved(clauseAfter(sentence, slot), passage);
}

/** The brand opens a line under "If you work alone" or "My picks", or is all that a "Verdict" says. */
function answersHeading(sentence: Sentence, slot: Slot, passage: Passage): boolean {
  const { block, lower } = sentence;
  const heading = headingOver(sentence, passage);
  if (slot.left > 0 || sentence.start !== block.start || heading?.slots.length !== 0) return false;
  if (LAYOUT.needHeading.test(heading.lower)) return true;
  const lines = heading.block.children;
  const isIntroduced = lines.length === 1 && passage.about.get(slot.brands[0] ?? 0)?.[0] === sentence;
  if (isIntroduced && heading.block.kind === "heading" && LAYOUT.purposeHeading.test(heading.lower))
    return true;
  if (lines[0] === block && LAYOUT.ranking.test(heading.lower)) return true;
  if (lines[0] === block && /^\W*$/.test(lower.slice(slot.right)))
    return isUnderVerdict(sentence, slot, passage);
  if (LAYOUT.pickOneOf.test(heading.lower)) return lines.slice(0, MOST_PICKS).includes(block);
  const isListed = slot.at < sentence.labelEnd && lines.length <= MOST_PICKS;
  return isListed && LAYOUT.ownAdvice.test(heading.label) && isUnreserved(lower, passage);
}

/** "My suggestion: book a trial with Acme." */
function isOwnAdvice(sentence: Sentence, slot: Slot, passage: Passage): boolean {
  const { slots, labelEnd, lower } = sentence;
  if (slots[0] !== slot || slot.at < labelEnd || !LAYOUT.ownAdvice.test(sentence.label)) return false;
  if (SYNTAX.leaving.test(lower.slice(0, slot.left))) return false;
  const words = lower.slice(labelEnd, slot.right) + clauseAfter(sentence, slot);
  return !isInEntry(sentence, slot, passage) && isUnreserved(words, passage);
}

/** Whether the brand is given as the answer to a need, with no word of verdict. */
export function answersNeed(sentence: Sentence, slot: Slot, passage: Passage): boolean {
  const fitsLabel = isValue(sentence, slot) ? answersLabel : speaksToLabel;
  if (followsLabel(sentence, slot, passage) && fitsLabel(sentence, slot, passage)) return true;
  if (answersHeading(sentence, slot, passage) || isOwnAdvice(sentence, slot, passage)) return true;
  const before = sentence.lower.slice(0, slot.left);
  const after = sentence.lower.slice(slot.right);
  if (SYNTAX.anyNeed.test(before) && SYNTAX.endsSentence.test(after)) return true;
  if (SYNTAX.readersNeed.test(before) && !after.startsWith("'s") && !isInEntry(sentence, slot, passage))
    return isUnreserved(clauseAfter(sentence, slot), passage);
  // "Acme for teams, Zedly for one", and in a conclusion either half.
  if (!SYNTAX.needAfter.test(after) || !SYNTAX.opensClause.test(before) || SYNTAX.doubt.test(before))
    return false;
  const isParallel = SYNTAX.parallelNeeds.test(sentence.lower);
  return isParallel || (!SYNTAX.joins.test(before) && isInConclusion(sentence, slot, passage));
}
