import type { Cues, FAULTS } from "../cues";
import { SYNTAX } from "../cues/en-syntax";
import { execAll, execAt } from "../text/patterns";
import type { Passage } from "./passage";
import { listedIn, type Sentence } from "./sentences";

interface Wording {
  words: string;
  at: number;
  tone: (typeof FAULTS)[number] | "praise";
}

/** A word of blame or praise for a brand. */
export interface Remark extends Wording {
  sentence: Sentence;
  /** It is said of several brands at once. */
  isShared: boolean;
}

/** The brands that the words at this place are about. */
function targetsOf(sentence: Sentence, start: number, end: number, passage: Passage): readonly number[] {
  const { slots, lower, topic } = sentence;
  const next = slots.find((slot) => slot.at >= end);
  if (next && SYNTAX.faultOf.test(lower.slice(end, next.left))) return next.brands;
  const last = slots.findLast(
    (slot) =>
      slot.at < start && (slot.role === "subject" || SYNTAX.describedAfter.test(lower.slice(slot.at))),
  );
  const nextSubject = next?.role === "subject" ? next : undefined;
  const isNewClause = !last || passage.cues.clauseBreak.test(lower.slice(last.at, start));
  const describesNext =
    nextSubject && isNewClause && (nextSubject.left - end <= 1 || (!last && SYNTAX.leadUp.test(lower)));
  // "Users report bugs and slow support with @."
  const subject =
    (describesNext ? nextSubject : last) ??
    (next && SYNTAX.endsWithOwner.test(lower.slice(end, next.right + 2)) ? next : undefined);
  return subject ? listedIn(sentence, subject) : topic;
}

function readFault(lower: string, at: number, cues: Cues): Wording | undefined {
  for (const { tone, pattern } of cues.tones) {
    const words = execAt(pattern, lower, at)?.[0];
    if (words) return { tone, words, at };
  }
  return undefined;
}

/** The faults in some words, each at its worst. Those of the reader, and those negated or cured, are none. */
export function findFaults(lower: string, cues: Cues): Wording[] {
  const faults: Wording[] = [];
  let readTo = 0;
  for (const { index } of execAll(cues.fault, lower)) {
    const fault = index < readTo ? undefined : readFault(lower, index, cues);
    if (!fault) continue;
    readTo = index + fault.words.length;
    const isNone =
      SYNTAX.readersTrouble.test(lower.slice(0, index)) ||
      execAt(cues.remedyBefore, lower, index) ||
      execAt(cues.remedyAfter, lower, readTo) ||
      execAt(cues.negationBefore, lower, index);
    if (!isNone) faults.push(fault);
  }
  return faults;
}

/** Praise for what it once was, or that only leads up to a "but", is none. */
export function findPraise(lower: string, cues: Cues): Wording[] {
  return execAll(cues.praise, lower)
    .filter(
      ({ index }) =>
        !SYNTAX.past.test(lower.slice(0, index)) &&
        !execAt(SYNTAX.leadsToBut, lower, index) &&
        !execAt(cues.negationBefore, lower, index),
    )
    .map(({ 0: words, index }) => ({ tone: "praise", words, at: index }));
}

/** Questions say nothing. */
export function remarksOn(
  brand: number,
  sentences: readonly Sentence[],
  find: (lower: string, cues: Cues) => Wording[],
  passage: Passage,
): Remark[] {
  const remarks: Remark[] = [];
  for (const sentence of sentences) {
    if (sentence.lower.endsWith("?")) continue;
    for (const { tone, words, at } of find(sentence.lower, passage.cues)) {
      const targets = targetsOf(sentence, at, at + words.length, passage);
      if (targets.includes(brand)) remarks.push({ tone, words, at, sentence, isShared: targets.length > 1 });
    }
  }
  return remarks;
}
