import { SYNTAX } from "../cues/en-syntax";
import type { MentionType } from "../types";
import { claimsAbout } from "./claims";
import { findComparison } from "./find-comparison";
import { findCriticism } from "./find-criticism";
import { findCue, type Signal } from "./find-cue";
import { findPick } from "./find-pick";
import type { Passage } from "./passage";
import type { QuestionRole } from "./question";
import type { Sentence } from "./sentences";

export interface Verdict {
  type: MentionType;
  signal?: Signal;
}

const BY_QUESTION: Partial<Record<QuestionRole, string>> = {
  replaced: "the question asks for alternatives to it",
  compared: "the question sets it against another",
};

/** The answer says that it does not know the brand, and tells nothing of it elsewhere. */
function findIgnorance(
  brand: number,
  sentences: readonly Sentence[],
  { cues }: Passage,
): Sentence | undefined {
  let admission: Sentence | undefined;
  for (const sentence of sentences) {
    const { lower, block } = sentence;
    const slots = sentence.slots.filter((slot) => slot.brands.includes(brand));
    const hit = slots.map((slot) => findCue(cues.unknown, lower, slot, cues)).find(Boolean);
    if (hit && SYNTAX.tellsAnyway.test(lower.slice(hit.end))) return undefined;
    if (hit) admission ??= sentence;
    else if (slots.length > 0 && block.kind !== "heading" && !lower.endsWith("?") && !cues.hedge.test(lower))
      return undefined;
  }
  return admission;
}

/** The type of a brand that the answer's prose names. */
export function classify(brand: number, passage: Passage, role: QuestionRole | undefined): Verdict {
  const sentences = passage.about.get(brand) ?? [];
  const admission = findIgnorance(brand, sentences, passage);
  if (admission) return { type: "absent", signal: { because: "the answer only says", quote: admission } };

  const claims = claimsAbout(brand, sentences, passage.cues);
  const pick = findPick(claims, passage, sentences.length === 1);
  const criticism = findCriticism(brand, claims, passage, { isPicked: pick !== undefined, role });
  if (criticism) return { type: "negative", signal: criticism };
  if (pick) return { type: "recommended", signal: pick };

  const because = role && BY_QUESTION[role];
  const comparison = findComparison(brand, sentences, passage) ?? (because && { because });
  return comparison ? { type: "compared", signal: comparison } : { type: "mentioned" };
}
