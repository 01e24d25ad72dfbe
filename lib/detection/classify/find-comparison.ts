import { SYNTAX } from "../cues/en-syntax";
import { execAll, execAt } from "../text/patterns";
import { hasCoinedName } from "../text/words";
import { type Signal, underHeading } from "./find-cue";
import type { Passage } from "./passage";
import type { Sentence, Slot } from "./sentences";

const CAPITAL = / [A-Z]/g;

/** A brand that heads a column or a row, and is not a mere value in a cell. */
function headsTableLine(cell: Sentence, slot: Slot, passage: Passage): boolean {
  const { block } = cell;
  const row = passage.read(block);
  if (slot.role !== "subject") return false;
  if (block.header === block) return row.length > 2;
  const column = row.indexOf(cell);
  const isNameColumn = column === 0 || (column === 1 && /^\d*$/.test(row[0]?.lower ?? ""));
  return isNameColumn && (!block.parent || block.parent.children.length > 2);
}

/** A yardstick that is a name, although no tracked brand's. */
function hasOtherYardstick(cased: string, lower: string, { isEnglish, cues }: Passage): boolean {
  if (isEnglish) return SYNTAX.namedYardstick.test(cased);
  return execAll(CAPITAL, cased).some(({ index }) => execAt(cues.foil.before, lower, index + 1));
}

function isComparedIn({ slots, topic, lower, cased }: Sentence, brand: number, passage: Passage): boolean {
  const own = slots.filter((slot) => slot.brands.includes(brand));
  if (own.some((slot) => slot.role === "foil")) return true;
  const isSubject = own.some((slot) => slot.role === "subject");
  const isTopic = topic.includes(brand) && !slots.some((slot) => slot.role === "subject" && slot.left === 0);
  if (!isSubject && !isTopic) return false;
  if (slots.some((slot) => slot.role === "foil") || hasOtherYardstick(cased, lower, passage)) return true;
  if (!isSubject) return false;
  const peers = slots.filter((slot) => slot.role === "subject" && !own.includes(slot));
  if (peers.length === 0) return SYNTAX.contrastWithOther.test(lower) && hasCoinedName(cased.slice(1));
  const standsApart = peers.some(({ at }) => own.every(({ left, right }) => at < left || at > right));
  const isContrasted = standsApart && (SYNTAX.contrast.test(lower) || SYNTAX.comparative.test(lower));
  return isContrasted || passage.cues.comparison.test(lower);
}

/** The first place where the answer sets the brand against a peer. */
export function findComparison(
  brand: number,
  sentences: readonly Sentence[],
  passage: Passage,
): Signal | undefined {
  for (const sentence of sentences) {
    if (isComparedIn(sentence, brand, passage))
      return { because: "it is set against another in", quote: sentence };
    const slot = sentence.slots.find(({ brands }) => brands.includes(brand));
    if (!slot) continue;
    if (sentence.block.kind === "row") {
      if (headsTableLine(sentence, slot, passage)) return { because: "a table sets it beside others" };
    } else if (slot.isTitle) {
      const section = passage.sectionOf(sentence.block);
      if (section?.block.kind === "heading" && passage.cues.comparisonHeading.test(section.label)) {
        return underHeading(section);
      }
    }
  }
  return undefined;
}
