import { type Cues, isAward } from "../cues";
import { GRAMMAR } from "../cues/en-grammar";
import { labelEndOf, stripDecoration, stripMarkup } from "../text/markup";
import { type Block, blockIndexAt } from "../text/outline";
import { frequencyOf, hasCoinedName } from "../text/words";
import type { Surroundings } from "./weigh-context";

const NEIGHBOURS = 12;
const LINE_READ = 400;
const MODEL_CODE = /\b[A-Z]+-?\d|\d[A-Z]{2}\w*\d|[A-Za-z]\+/;

function opensWithRareWord(words: string): boolean {
  return (
    frequencyOf(/^[A-Z][a-z]+(?<!less|ed|al|ic)(?= [A-Z])/.exec(words)?.[0].toLowerCase() ?? "") === "rare"
  );
}

export type LayoutScale = (block: Block, place: Surroundings, brand: number) => number;

/**
 * Weighs where a word stands in the answer's structure: after an award, over a product's details, or among entries
 * that are names. `named` gives the brand that a block opens with.
 */
export function createLayoutScale(
  prose: string,
  blocks: readonly Block[],
  named: ReadonlyMap<Block, number>,
  cues: Cues,
): LayoutScale {
  const headings = blocks.filter((block) => block.kind === "heading");
  const lines = new Map<Block, string>();
  const lineOf = (block: Block) => {
    const end = Math.min(block.end, block.start + LINE_READ);
    const line = lines.get(block) ?? stripDecoration(stripMarkup(prose.slice(block.start, end)));
    lines.set(block, line);
    return line;
  };
  const labelOf = (block: Block) =>
    block.kind === "heading" ? lineOf(block) : lineOf(block).slice(0, labelEndOf(lineOf(block)));
  const afterLabel = (block: Block) => lineOf(block).slice(labelOf(block).length).split(" ", 5).join(" ");
  const names = new Map<string, boolean>();
  const isName = (words: string) => {
    const known =
      names.get(words) ?? (MODEL_CODE.test(words) || hasCoinedName(words) || opensWithRareWord(words));
    names.set(words, known);
    return known;
  };

  const siblingsOf = (block: Block) => {
    const family = block.kind === "heading" ? headings : (block.parent?.children ?? blocks);
    const index = blockIndexAt(family, block.start);
    return family
      .slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS)
      .filter((other) => other !== block && other.rank === block.rank && other !== other.header);
  };
  const namesPeer = (block: Block, brand: number) => (named.get(block) ?? brand) !== brand;
  const weighSiblings = (block: Block, brand: number, partOf: (sibling: Block) => string) => {
    const siblings = siblingsOf(block).filter(partOf);
    const count = siblings.filter(
      (other) =>
        ((partOf === labelOf || other.kind === "row") && namesPeer(other, brand)) || isName(partOf(other)),
    ).length;
    if (count > 0) return count * 4 >= siblings.length ? 2 : 0.5;
    return siblings.length >= 2 && partOf === labelOf ? -1 : 0;
  };
  const isDetail = (block: Block) => GRAMMAR.detailLabel.test(lineOf(block).toLowerCase());

  const weighCell = (row: Block, header: Block, place: Surroundings, brand: number) => {
    const cellsOf = (block: Block) => lineOf(block).split("|");
    if (row === header)
      return cellsOf(row).some((cell) => isName(cell.trim().split(" ", 1).join())) ? 1.75 : 0;
    const column = place.label.split("|").length - 1;
    const cellOf = (block: Block) => cellsOf(block)[column] ?? "";
    return GRAMMAR.nameColumn.test(cellOf(header).trim().toLowerCase())
      ? 2
      : weighSiblings(row, brand, cellOf);
  };

  const weigh: LayoutScale = (block, place, brand) => {
    // The word belongs to the award itself: "Premium Pick: Acme".
    const ownLabel = /^[ -][^:(]{1,30}(?=:)/.exec(place.after)?.[0];
    if (ownLabel && isAward((place.written + ownLabel).toLowerCase(), cues)) return -2;
    if (isAward(place.label.toLowerCase(), cues)) return 3;
    // An entry's name heads a label, or is all of it. "Front pocket…" merely starts with the word.
    if (/^ [a-z]+\b(?!®)/.test(place.after) && !place.isMarked) return 0;
    if (block.header) return weighCell(block, block.header, place, brand);
    const { parent } = block;
    const above = place.label || (parent ? lineOf(parent) : "");
    if (/^:/.test(place.after) && GRAMMAR.criteria.test(above.toLowerCase())) return -1.5;
    if (place.label !== "" && block.kind !== "heading") return weighSiblings(block, brand, afterLabel) * 0.75;

    if (block.children.slice(0, NEIGHBOURS).some(isDetail))
      return 2 + Math.max(0, weighSiblings(block, brand, labelOf));
    // "Zoom: 24–200 mm" among a product's specifications.
    const isField =
      /^:/.test(place.after) && parent && (isName(labelOf(parent)) || siblingsOf(block).some(isDetail));
    if (isField && !siblingsOf(block).some((other) => namesPeer(other, brand))) return -1.5;
    const isUnderAward =
      parent?.kind === "heading" &&
      parent.children[0] === block &&
      isAward(labelOf(parent).toLowerCase(), cues);
    return isUnderAward ? 2.5 : weighSiblings(block, brand, labelOf);
  };
  return (block, place, brand) =>
    place.before === ""
      ? weigh(block, place, brand)
      : place.followsOneWord
        ? weigh(block, place, brand) * 0.45
        : 0;
}
