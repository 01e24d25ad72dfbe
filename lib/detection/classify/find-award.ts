import { type Cues, isAward } from "../cues";
import { LAYOUT } from "../cues/en-layout";
import { stripDecoration } from "../text/markup";
import type { Block } from "../text/outline";
import { type Signal, underHeading } from "./find-cue";
import type { Passage } from "./passage";
import type { Sentence, Slot } from "./sentences";
import { findTableVerdict } from "./tables";

/** A heading over more entries than this is the title of a list, however grand. */
const MOST_WINNERS = 3;
/** Room for an article before a name that opens its line. */
const ARTICLE = 4;
const PART_BREAK = /[:()—→➜➔⇒|]|\s[-–]+\s/;

function isCrown(words: string, cues: Cues): boolean {
  const phrase = stripDecoration(words).trim();
  return cues.award.test(phrase) && !LAYOUT.fieldLabel.test(phrase);
}

/** "Best overall: Acme", "Acme (top pick)", "Acme – best for teams" */
function isCrownedInLine(sentence: Sentence, cues: Cues): boolean {
  if (!PART_BREAK.test(sentence.lower)) return false;
  const parts = sentence.lower.split(PART_BREAK).filter((part) => part.trim() !== "");
  const own = parts.findIndex((part) => part.includes("@"));
  const label = parts[own - 1];
  if (label !== undefined)
    return isCrown(label, cues) || (sentence.block.kind === "heading" && LAYOUT.tier.test(label));
  const isNamedFirst = own === 0 && (parts[0]?.split(" ").length ?? 0) <= 7;
  const notes = isNamedFirst ? parts.slice(1, sentence.block.kind === "heading" ? 4 : 3) : [];
  return notes.some((note) => isCrown(note, cues) && !LAYOUT.description.test(note));
}

function isAwardHeading(sentence: Sentence | undefined, cues: Cues): sentence is Sentence {
  if (!sentence || sentence.slots.length > 0 || sentence.labelEnd < sentence.lower.length - 1) return false;
  return isAward(sentence.label, cues);
}

function awardAbove(block: Block, passage: Passage): Sentence | undefined {
  const { parent } = block;
  const heading = parent && passage.read(parent)[0];
  if (!parent || !isAwardHeading(heading, passage.cues) || passage.ownersOf(parent).length > 0)
    return undefined;
  if (parent.children[0] === block && heading.lower.includes("overall")) return heading;
  if (parent.children.length > MOST_WINNERS * 4) return undefined;
  const entries = parent.children.filter((child) => child.rank === block.rank);
  const opensSection = parent.children[0] === block && !/^(?:top|recommended)\b/.test(heading.lower);
  // Under "Best value" and a named product, later lines are that product's details.
  const isDetail = parent.children[0]?.rank !== block.rank && parent.children[0]?.kind !== "text";
  const namesInLabel = passage.read(block)[0]?.slots.some((slot) => slot.left <= ARTICLE);
  return opensSection || (entries.length <= MOST_WINNERS && !isDetail && namesInLabel) ? heading : undefined;
}

function awardBelow(block: Block, passage: Passage): Sentence | undefined {
  const child = block.children[0];
  if (child?.kind !== "heading" || child.children.some((entry) => entry.kind === "item")) return undefined;
  const heading = passage.read(child)[0];
  return isAwardHeading(heading, passage.cues) ? heading : undefined;
}

/** A heading, label or table cell that crowns the brand in this slot. */
export function findAward(sentence: Sentence, slot: Slot, passage: Passage): Signal | undefined {
  const { block } = sentence;
  if (slot.role !== "subject") return undefined;
  if (block.kind === "row") {
    const verdict = findTableVerdict(sentence, slot, passage);
    return verdict?.isFor ? verdict : undefined;
  }
  const { isTitle } = slot;
  const hasMedal = slot.left === 0 && LAYOUT.winnersMark.test(sentence.decoration);
  if (isTitle && (hasMedal || isCrownedInLine(sentence, passage.cues))) {
    return {
      because: block.kind === "heading" ? "it is named in the heading" : "it is labelled",
      quote: sentence,
    };
  }
  if (sentence.start !== block.start || !(slot.left <= ARTICLE || (isTitle && slot.at < sentence.labelEnd)))
    return undefined;
  const heading = awardAbove(block, passage) ?? awardBelow(block, passage);
  return heading && underHeading(heading);
}
