import { cuesFor } from "../cues";
import type { FoldedText } from "../text/fold";
import { type Block, blockIndexAt } from "../text/outline";
import type { Candidate } from "./find-candidates";
import { BAR, type Doubt, rarityOf, type Scene, weighCandidate } from "./weigh-candidate";
import { createLayoutScale } from "./weigh-layout";

export interface Mention extends Candidate {
  /** For a name that is also an ordinary word, how far its context exceeds the bar, from 0 to 1. */
  support: number | undefined;
}

const LONG_ANSWER = 600;

function toMention({ start, end, term, isMisspelt }: Candidate, support: number | undefined): Mention {
  return { start, end, term, isMisspelt, support };
}

/** "2.2 HP" is a measure. */
function isUnit({ start, end }: Candidate, { cased }: FoldedText): boolean {
  if (end - start > 3 || !/^[A-Za-z]+$/.test(cased.slice(start, end))) return false;
  const before = cased.slice(Math.max(0, start - 16), start);
  return /(?<![\w$#]|\b(?:top|best) |\$[\d.,]+)(?!20\d\d )\d[\d.,/]*(?<![.,])\+?(?:[ -]peak)?[ -]$/i.test(
    before,
  );
}

/** "Acme:" and "**Acme** –". Two tracked names that label neighbouring entries vouch for each other. */
function isLabel({ start, end }: Candidate, { prose }: Scene): boolean {
  return /[A-Z]/.test(prose.charAt(start)) && /^\**(?: ?[:(–—|\n]| - )/.test(prose.slice(end, end + 5));
}

/** What the rest of the answer says of one brand's doubtful places. */
function weighAnswer(
  brand: number,
  doubts: readonly Doubt[],
  surelyNamed: ReadonlySet<number>,
  scene: Scene,
): number {
  const hasPeers = surelyNamed.size > (surelyNamed.has(brand) ? 1 : 0);
  const isVouchedFor = surelyNamed.has(brand) || scene.expected.has(brand);
  const isAlsoAWord = doubts.some((doubt) => doubt.isLowerCase && doubt.weight < BAR);
  if (isVouchedFor) return 1.75;
  // A name that stands on its own feet in one place, among peers, is likely meant in the others.
  if (hasPeers && !isAlsoAWord && doubts.some((doubt) => doubt.weight >= BAR)) return 1.25;
  const isOffTopic = !hasPeers && scene.hasCompetitors && scene.prose.length > LONG_ANSWER;
  return hasPeers ? (isAlsoAWord ? 0.25 : 0.75) : (isOffTopic ? -0.5 : 0) + (isAlsoAWord ? -0.75 : 0);
}

/** The longest name has a place; brands that share a name share it. */
function keepLongest(mentions: Mention[]): Mention[] {
  const kept: Mention[] = [];
  mentions.sort((a, b) => a.start - b.start || b.end - a.end || Number(a.isMisspelt) - Number(b.isMisspelt));
  for (const mention of mentions) {
    const last = kept.at(-1);
    if (!last || mention.start >= last.end) kept.push(mention);
    else if (mention.start === last.start && mention.end === last.end) {
      if (mention.term.brand !== last.term.brand && mention.isMisspelt === last.isMisspelt)
        kept.push(mention);
    } else if (mention.end - mention.start > last.end - last.start) kept[kept.length - 1] = mention;
  }
  return kept;
}

/** Keeps the candidates that mean their brand, in order. */
export function judgeCandidates(candidates: readonly Candidate[], scene: Scene): Mention[] {
  const mentions: Mention[] = [];
  const ordinary: [Candidate, number][] = [];
  for (const candidate of candidates) {
    if (isUnit(candidate, scene.text)) continue;
    const rarity = rarityOf(candidate, scene);
    if (rarity === undefined) mentions.push(toMention(candidate, undefined));
    else ordinary.push([candidate, rarity]);
  }
  if (ordinary.length === 0) return keepLongest(mentions);

  const named = new Map<Block, number>();
  const labels = ordinary.map(([candidate]) => candidate).filter((candidate) => isLabel(candidate, scene));
  for (const { start, term } of [...labels, ...mentions]) {
    const block = scene.blocks[blockIndexAt(scene.blocks, start)];
    if (block && start - block.start < 12) named.set(block, term.brand);
  }
  const weighLayout = createLayoutScale(
    scene.prose,
    scene.blocks,
    named,
    cuesFor(scene.prose, scene.isEnglish),
  );
  const doubts = ordinary.map(([candidate, rarity]) => weighCandidate(candidate, rarity, scene, weighLayout));
  const sure = [
    ...mentions,
    ...doubts.filter((doubt) => doubt.weight >= BAR + 1).map((doubt) => doubt.candidate),
  ];
  const surelyNamed = new Set(sure.map(({ term }) => term.brand));
  for (const [brand, own] of Map.groupBy(doubts, (doubt) => doubt.candidate.term.brand)) {
    const context = weighAnswer(brand, own, surelyNamed, scene);
    for (const { candidate, weight, isLowerCase, isEntry } of own) {
      const margin =
        weight + (isLowerCase ? Math.min(context, 0.75) : isEntry ? Math.max(context, 0) : context) - BAR;
      if (margin >= 0) mentions.push(toMention(candidate, Math.min(1, margin / 3)));
    }
  }
  return keepLongest(mentions);
}
