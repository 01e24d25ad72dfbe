import type { Passage } from "./passage";
import type { Sentence, Slot } from "./sentences";

const OPENING_LENGTH = 14;

/** A paragraph about another brand is no part of the last entry, although no heading parts them. */
export function isInEntry({ block }: Sentence, slot: Slot, passage: Passage): boolean {
  const owners = block.parent ? passage.ownersOf(block.parent) : [];
  return block.kind === "item" ? owners.length > 0 : owners.some((owner) => slot.brands.includes(owner));
}

/** The heading that speaks for a line. Past the first, a paragraph without a label may have moved on. */
export function headingOver({ block, labelEnd }: Sentence, passage: Passage): Sentence | undefined {
  const isAfterthought = block.kind === "text" && labelEnd === 0 && block.parent?.children[0] !== block;
  return isAfterthought ? undefined : passage.sectionOf(block);
}

/** Under a heading or label such as "Verdict", which is the answer's and not one entry's. */
export function isUnderVerdict(sentence: Sentence, slot: Slot, passage: Passage): boolean {
  const section = passage.sectionOf(sentence.block);
  const above = [
    sentence,
    passage.read(sentence.block)[0],
    section,
    section && passage.sectionOf(section.block),
  ];
  return above.some(
    (part) =>
      part &&
      !isInEntry(part, slot, passage) &&
      passage.cues.verdictHeading.test(part.label || part.lower.slice(0, OPENING_LENGTH)),
  );
}

export function isInConclusion(sentence: Sentence, slot: Slot, passage: Passage): boolean {
  const isClosing = sentence.block === passage.closing && sentence.labelEnd === 0;
  return (isClosing && !isInEntry(sentence, slot, passage)) || isUnderVerdict(sentence, slot, passage);
}
