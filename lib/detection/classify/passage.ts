import { type Cues, cuesFor } from "../cues";
import { LAYOUT } from "../cues/en-layout";
import { REFERENCES } from "../cues/en-references";
import type { Reading } from "../match/read-text";
import { type Block, blockIndexAt } from "../text/outline";
import { hasCoinedName } from "../text/words";
import { brandsIn, type Place, type Sentence, sentencesOf } from "./sentences";

/** An answer, sentence by sentence, and which brands each sentence is about. */
export interface Passage {
  cues: Cues;
  isEnglish: boolean;
  /** In lower case. */
  question: string;
  /** Asked what to avoid, the offset at which the answer turns to better choices. Otherwise 0. */
  warnsUntil: number;
  /** By brand, the sentences that name it or speak of it, in order. */
  about: Map<number, Sentence[]>;
  opening: Block | undefined;
  /** The last paragraph that names a brand, where it follows others and no entry does: the answer sums up there. */
  closing: Block | undefined;
  read(block: Block): Sentence[];
  /** A block with up to `reach` others on either side. */
  around(block: Block, reach: number): Block[];
  /** The brands whose entry a block is, or lies in. */
  ownersOf(block: Block): readonly number[];
  /** The heading, lead-in or item right above a block. */
  sectionOf(block: Block): Sentence | undefined;
}

const NOBODY: readonly number[] = [];

function placesByBlock({ mentions, links, blocks }: Reading): Map<Block | undefined, Place[]> {
  const found = mentions.map(({ start, end, term }) => ({ start, end, brand: term.brand }));
  for (const { start, end, brand, isName } of links) if (isName) found.push({ start, end, brand });
  found.sort((a, b) => a.start - b.start || b.end - a.end);
  const places: Place[] = [];
  for (const { start, end, brand } of found) {
    const last = places.at(-1);
    if (!last || start >= last.end) places.push({ start, end, brands: [brand] });
    else if (!last.brands.includes(brand)) last.brands.push(brand);
  }
  return Map.groupBy(places, (place) => blocks[blockIndexAt(blocks, place.start)]);
}

/** Whose entry a block opens: NOBODY for a product that is not tracked, undefined if it opens none. */
function entryOwners(first: Sentence, isInEntry: boolean): readonly number[] | undefined {
  if (first.block.kind === "heading" && first.slots.some((slot) => slot.role === "foil")) return NOBODY;
  const titled = first.slots.filter((slot) => slot.isTitle && (slot.at < first.labelEnd || !isInEntry));
  if (titled.length > 0) return brandsIn(titled);
  return hasCoinedName(first.cased.slice(0, first.labelEnd)) ? NOBODY : undefined;
}

/** Gives each sentence of a block its topic, and returns the topic that the block ends on. */
function followTopic(
  sentences: readonly Sentence[],
  opening: readonly number[],
  isInEntry: boolean,
): readonly number[] {
  let topic = opening;
  for (const [index, sentence] of sentences.entries()) {
    const { slots, block, cased } = sentence;
    const lead = slots.find((slot) => slot.role === "subject");
    if (
      !lead &&
      topic.length > 0 &&
      block.kind === "text" &&
      hasCoinedName(cased.slice(0, cased.indexOf(" ")))
    )
      topic = NOBODY;
    sentence.topic = topic;
    if (lead && block.kind !== "row" && (!isInEntry || (lead.left === 0 && index > 0))) {
      topic = brandsIn(slots.filter((slot) => slot.role === "subject" && slot.at <= lead.right));
    }
  }
  return topic;
}

function findTurn({ blocks, prose }: Reading, read: Passage["read"], cues: Cues): number {
  const turn = blocks.find((block) => {
    const line = read(block).at(block.kind === "lead-in" ? -1 : 0);
    const title = block.kind === "lead-in" ? line?.lower : block.kind !== "row" && line?.label;
    return title && LAYOUT.turnsToBetter.test(title) && !cues.avoidHeading.test(title);
  });
  return turn?.start ?? prose.length;
}

/** `askedAbout` is the one brand that the question is about, if there is one. */
export function toPassage(reading: Reading, askedAbout: readonly number[], query: string): Passage {
  const cues = cuesFor(reading.prose, reading.isEnglish);
  const places = placesByBlock(reading);
  const readBlocks = new Map<Block, Sentence[]>();
  const read = (block: Block) => {
    const known = readBlocks.get(block) ?? sentencesOf(reading.prose, block, places.get(block) ?? [], cues);
    readBlocks.set(block, known);
    return known;
  };

  const owners = new Map<Block | undefined, readonly number[] | undefined>();
  const about = new Map<number, Sentence[]>();
  const file = (sentence: Sentence, brand: number) => {
    const filed = about.get(brand);
    if (!filed) about.set(brand, [sentence]);
    else if (filed.at(-1) !== sentence) filed.push(sentence);
  };
  let lastTopic = NOBODY;
  for (const block of reading.blocks) {
    const inherited = owners.get(block.parent);
    const isProse = block.kind === "text" || block.kind === "lead-in";
    const mayMatter =
      places.has(block) || (inherited ?? askedAbout).length > 0 || (isProse && lastTopic.length > 0);
    const sentences = mayMatter ? read(block) : [];
    const first = sentences[0];
    const own = (first && entryOwners(first, Boolean(inherited?.length))) ?? inherited;
    const goesOn = isProse && lastTopic.length > 0 && REFERENCES.continuation.test(first?.lower ?? "");
    const topic = followTopic(sentences, own ?? (goesOn ? lastTopic : askedAbout), Boolean(own?.length));
    const last = sentences.at(-1);
    const opensBrandList = block.kind === "lead-in" && last?.slots.length && topic.length === 1;
    owners.set(
      block,
      opensBrandList ? (last.slots.every((slot) => slot.role === "subject") ? topic : NOBODY) : own,
    );
    lastTopic = isProse ? topic : NOBODY;
    for (const sentence of sentences) {
      for (const brand of sentence.topic) file(sentence, brand);
      for (const slot of sentence.slots) for (const brand of slot.brands) file(sentence, brand);
    }
  }
  const lastNamed = [...places.keys()].at(-1);
  const question = query.toLowerCase();
  return {
    opening: reading.blocks[0],
    closing: places.size > 2 && lastNamed?.kind === "text" ? lastNamed : undefined,
    question,
    warnsUntil: cues.asksWhatToAvoid.test(question) ? findTurn(reading, read, cues) : 0,
    cues,
    isEnglish: reading.isEnglish,
    about,
    read,
    around(block, reach) {
      const index = blockIndexAt(reading.blocks, block.start);
      return reading.blocks.slice(Math.max(0, index - reach), index + reach + 1);
    },
    ownersOf: (block) => owners.get(block) ?? NOBODY,
    sectionOf: ({ parent }) => parent && read(parent).at(parent.kind === "lead-in" ? -1 : 0),
  };
}
