import type { Cues } from "../cues";
import type { Span } from "../text/fold";
import { labelEndOf, stripDecoration, stripMarkup } from "../text/markup";
import type { Block } from "../text/outline";
import { execAll, execAt } from "../text/patterns";

export interface Place extends Span {
  brands: number[];
}

/** A brand's place in a sentence. */
export interface Slot {
  brands: number[];
  /** Of its `@`. */
  at: number;
  /** The bounds of the list of names that it stands in: "Zedly, @ or Borel". */
  left: number;
  right: number;
  /** A foil is what another is measured against; an aside is a detail of something else. */
  role: "subject" | "foil" | "aside";
  /** It is a name that opens an entry: in its label, or right after a label such as "Best overall:". */
  isTitle: boolean;
}

/** A sentence or a table cell. Its span is in the folded answer; all other offsets are in `cased` and `lower`. */
export interface Sentence extends Span {
  block: Block;
  /** Without markup, and with `@` for each brand and the model name that follows it. */
  cased: string;
  lower: string;
  /** The emoji and punctuation that open it. */
  decoration: string;
  slots: Slot[];
  /** Where its opening label ends, or 0. */
  labelEnd: number;
  /** In lower case. */
  label: string;
  /** The brands that it speaks of unless it names another. */
  topic: readonly number[];
}

const SENTENCE_END =
  /[.!](?<!\b(?:[Vv]s|e\.g|i\.e|[Ii]nc|approx|Dr|bzw|z\.B|U\.S)\.|^\W*\d\d?\.)["*_)\ue000]*(?: +(?![a-z])|(?=[A-Z][a-z]))|\?(?<=[^?]{90}\?) +|。/g;
const CELL_END = /\|/g;
const SENTENCE_LIMIT = 700;

const NOT_A_MODEL =
  "(?!(?:Is|Are|Vs|VS|Versus|For|If|And|Or|Best|Wins|Over|Alternatives?|Competitors?|I)\\b)";
const MODEL = new RegExp(`^\\+?(?: ${NOT_A_MODEL}[A-Z\\d][\\w+-]*(?:\\.\\d+)?){1,8}`);
const NAME =
  "(?:[A-Z][\\w+-]{0,24} )?(?:@|(?:[a-z]|\\d)?[A-Z][\\w+-]{0,24}(?:\\.[a-z]{2,3})?(?: [A-Z\\d][\\w+-]{0,24}){0,2})";
const NOTE = "(?: ?\\([^()]{0,80}\\))?";
const AND = "(?:and|or|&|und|oder|et|ou|y|o)(?: the| an?)?";
const MEMBER = `(?:@|(?<!^|\\w)${NAME})${NOTE}`;
const LIST_BEFORE = new RegExp(
  `(?<=((?:(?:${MEMBER}, ){1,8}${AND} |(?:${MEMBER}, ){0,8}${MEMBER} \\(?${AND} |${MEMBER} ?[/と] ?){0,4}(?:(?<!^|\\w)[A-Z][a-z]{1,15} )?))`,
  "y",
);
const COMMAS_BEFORE = new RegExp(`(?<=((?:${MEMBER}, ){1,8}))`, "y");
const LIST_GOES_ON = new RegExp(`${NOTE}(?:,? ${AND} ${NAME}|, ${NAME}|,? etc|\\))`, "y");
const LIST_AFTER = new RegExp(
  `(?:${NOTE}(?:(?:, ${NAME}${NOTE}){1,8},? ${AND} | ${AND} | ?[/と] ?)${NAME}){0,4}${NOTE}\\)?`,
  "y",
);

function toSlot(brands: number[], at: number, cased: string, lower: string, cues: Cues): Slot {
  let left = at > 0 ? at - (execAt(LIST_BEFORE, cased, at)?.[1]?.length ?? 0) : 0;
  // One comma alone joins no list: "Unlike Zedly, Acme is…".
  if (cased[left - 2] === "," && execAt(LIST_GOES_ON, cased, at + 1))
    left -= execAt(COMMAS_BEFORE, cased, left)?.[1]?.length ?? 0;
  const opensNote = /\((?:or|and) [^()]{0,30}$/.test(lower.slice(Math.max(0, at - 36), at));
  const noteEnd = opensNote ? lower.indexOf(")", at) + 1 : 0;
  const right = noteEnd || at + 1 + (execAt(LIST_AFTER, cased, at + 1)?.[0].length ?? 0);
  const has = ({ before, after }: Cues["foil"]) =>
    (left > 0 ? execAt(before, lower, left) : null) ??
    (left < at ? execAt(before, lower, at) : null) ??
    execAt(after, lower, right);
  const role = has(cues.foil) ? "foil" : has(cues.aside) ? "aside" : "subject";
  return { brands, at, left, right, role, isTitle: false };
}

function titlesAmong(slots: readonly Slot[], lower: string, labelEnd: number, block: Block): Slot[] {
  const subjects = slots.filter((slot) => slot.role === "subject");
  if (block.kind === "heading") return subjects;
  const inLabel = subjects.filter((slot) => slot.at < labelEnd);
  if (inLabel[0]?.left === 0) return inLabel;
  const afterLabel = subjects.filter(
    (slot) => slot.at > labelEnd && /^\W*(?:the |an? )?$/.test(lower.slice(labelEnd, slot.left)),
  );
  // In "Your team lives in Zedly → Acme", the first is part of the need.
  return afterLabel.length > 0 ? afterLabel : inLabel;
}

function toSentence(prose: string, span: Span, block: Block, places: readonly Place[], cues: Cues): Sentence {
  const pieceEnd = (index: number) => places[index]?.start ?? span.end;
  const opening = stripMarkup(prose.slice(span.start, pieceEnd(0)));
  const words = stripDecoration(opening);
  const decoration = opening.slice(0, opening.length - words.length);
  let cased = words.replace(/^\d\d?[.)] /, "");
  const offsets = places.map((place, index) => {
    const at = cased.length;
    cased += `@${stripMarkup(prose.slice(place.end, pieceEnd(index + 1))).replace(MODEL, "")}`;
    return at;
  });
  cased = cased.trimEnd();
  const lower = cased.toLowerCase();
  const slots = places.map(({ brands }, index) => toSlot(brands, offsets[index] ?? 0, cased, lower, cues));
  const isTitle = block.kind === "heading" || block.kind === "row";
  const labelEnd = labelEndOf(cased) || (isTitle ? cased.length : 0);
  if (labelEnd > 0 && slots.length > 0)
    for (const slot of titlesAmong(slots, lower, labelEnd, block)) slot.isTitle = true;
  const label = lower.slice(0, labelEnd).trim();
  return {
    start: span.start,
    end: span.end,
    block,
    cased,
    lower,
    decoration,
    slots,
    labelEnd,
    label,
    topic: [],
  };
}

function cutsOf(content: string, block: Block): number[] {
  const ends =
    block.kind === "heading" ? [] : execAll(block.kind === "row" ? CELL_END : SENTENCE_END, content);
  const cuts: number[] = [];
  for (const end of [...ends.map((found) => found.index + found[0].length), content.length]) {
    for (let cut = (cuts.at(-1) ?? 0) + SENTENCE_LIMIT; cut < end; cut += SENTENCE_LIMIT) cuts.push(cut);
    if (end > (cuts.at(-1) ?? (block.kind === "row" ? 1 : 0))) cuts.push(end);
  }
  return cuts;
}

/** `places` are the block's own, in order. */
export function sentencesOf(prose: string, block: Block, places: readonly Place[], cues: Cues): Sentence[] {
  const sentences: Sentence[] = [];
  let start = block.start;
  let next = 0;
  for (const cut of cutsOf(prose.slice(block.start, block.end), block)) {
    const end = block.start + cut;
    let after = next;
    while ((places[after]?.start ?? end) < end) after++;
    if (after > next && (places[after - 1]?.end ?? 0) > end) continue;
    const span = { start, end: prose[end - 1] === "|" ? end - 1 : end };
    sentences.push(toSentence(prose, span, block, places.slice(next, after), cues));
    start = end;
    next = after;
  }
  return sentences;
}

export function brandsIn(slots: readonly Slot[]): number[] {
  const all: number[] = [];
  for (const { brands } of slots) for (const brand of brands) if (!all.includes(brand)) all.push(brand);
  return all;
}

/** The brands of the list of names that a slot stands in. */
export function listedIn({ slots }: Sentence, { left, right }: Slot): number[] {
  return brandsIn(slots.filter(({ at }) => at >= left && at <= right));
}
