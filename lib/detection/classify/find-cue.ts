import type { BrandCue, Cues } from "../cues";
import { SYNTAX } from "../cues/en-syntax";
import type { Span } from "../text/fold";
import { execAt } from "../text/patterns";
import type { Sentence, Slot } from "./sentences";

/** Why a brand gets its type, such as "it stands under the heading", and the words to quote. */
export interface Signal {
  because: string;
  quote?: Span;
}

export interface CueHit {
  isNegated: boolean;
  /** Where the cue and the brand end, in the sentence. */
  end: number;
}

export function saying(sentence: Sentence): Signal {
  return { because: "the answer says", quote: sentence };
}

export function underHeading(heading: Span): Signal {
  return { because: "it stands under the heading", quote: heading };
}

/** A cue right before or after the brand, or the list of names that holds it. */
export function findCue(cue: BrandCue, lower: string, slot: Slot, cues: Cues): CueHit | undefined {
  // A capitalised cue can pass for the start of a list, but none stands between its commas.
  const mayHideCue = slot.left < slot.at && lower[slot.at - 2] !== ",";
  for (const start of mayHideCue ? [slot.left, slot.at] : [slot.left]) {
    const words = start > 0 ? execAt(cue.before, lower, start)?.[1] : undefined;
    if (words === undefined) continue;
    const negation =
      execAt(cues.negationBefore, lower, start - words.length) ??
      execAt(cues.negationAfter, lower, slot.right);
    return { isNegated: negation !== null, end: slot.right };
  }
  // In "cheaper than @ is the best…", what follows is said of something else.
  if (slot.role !== "subject" && cue !== cues.unknown) return undefined;
  const words = slot.right < lower.length ? execAt(cue.after, lower, slot.right)?.[0] : undefined;
  if (words === undefined || execAt(SYNTAX.denialBefore, lower, slot.left)) return undefined;
  const end = slot.right + words.length;
  return { isNegated: execAt(cues.negationAfter, lower, end) !== null, end };
}
