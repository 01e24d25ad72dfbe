import { isAward } from "../cues";
import { LAYOUT } from "../cues/en-layout";
import { SYNTAX } from "../cues/en-syntax";
import type { Signal } from "./find-cue";
import type { Passage } from "./passage";
import type { Sentence, Slot } from "./sentences";

export interface TableVerdict extends Signal {
  isFor: boolean;
}

/** A cell with more names lists examples. */
const MOST_PICKS = 2;
/** Cells further right are not searched, which keeps a row of any width linear. */
const MOST_COLUMNS = 16;

function titleOf(cell: Sentence | undefined): string {
  return cell?.lower.replace(/(?<![ .:?])[ .:?]+$/, "") ?? "";
}

function inColumn(isFor: boolean, quote: Sentence): TableVerdict {
  return { isFor, because: "it is in the table's column", quote };
}

function inRow(isFor: boolean, quote: Sentence): TableVerdict {
  return { isFor, because: "its row in the table says", quote };
}

/** The brand heads its row, and another cell judges it: "| Acme | $9 | Avoid |". */
function judgeRow(row: readonly Sentence[], header: readonly Sentence[], { cues }: Passage) {
  for (const [column, cell] of row.entries()) {
    const title = titleOf(header[column]);
    if (column === 0 || cell.slots.length > 0) continue;
    if (LAYOUT.overallAward.test(cell.lower) || LAYOUT.whenColumn.test(title)) return inRow(true, cell);
    if (!LAYOUT.verdictColumn.test(title)) continue;
    if (isAward(cell.lower, cues)) return inRow(true, cell);
    if (cues.avoidHeading.test(cell.label) && !SYNTAX.condition.test(cell.lower)) return inRow(false, cell);
  }
  return undefined;
}

/** What a table's layout says for or against the brand in one of its cells. */
export function findTableVerdict(cell: Sentence, slot: Slot, passage: Passage): TableVerdict | undefined {
  const { block } = cell;
  const { cues } = passage;
  if (!block.header || block.header === block || slot.role !== "subject") return undefined;
  const row = passage.read(block).slice(0, MOST_COLUMNS);
  const header = passage.read(block.header);
  const column = row.indexOf(cell);
  const heading = header[column];
  const [first] = row;
  if (!heading || !first) return undefined;
  const title = titleOf(heading);
  if (LAYOUT.avoidColumn.test(title)) return inColumn(false, heading);
  // A first column called "Pick" merely names the products, unless the next one states their needs.
  const isPickColumn =
    cues.pickColumn.test(title) && (column > 0 || LAYOUT.needColumn.test(titleOf(header[1])));
  if (isPickColumn) return inColumn(true, heading);
  if (column === 0) return judgeRow(row, header, passage);
  if (column > 1 || first.slots.length > 0 || heading.slots.length > 0 || LAYOUT.fieldLabel.test(title))
    return undefined;
  const isForNeed = LAYOUT.needColumn.test(titleOf(header[0])) && cell.slots.length <= MOST_PICKS;
  return isForNeed || isAward(first.lower, cues) ? inRow(true, first) : undefined;
}
