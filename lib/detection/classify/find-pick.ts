import { SYNTAX } from "../cues/en-syntax";
import { isAdvised } from "./advice";
import { type Claim, toClaim } from "./claims";
import { findAward } from "./find-award";
import { type Signal, saying } from "./find-cue";
import type { Passage } from "./passage";

/** "I'd pick Zedly if you work alone, or Acme if you share" */
function sharesVerdict({ sentence, slot }: Claim, passage: Passage): boolean {
  const { lower, slots } = sentence;
  if (slot.role !== "subject" || !SYNTAX.needAfter.test(lower.slice(slot.right))) return false;
  const previous = slots.findLast(({ at, role }) => at < slot.left && role === "subject");
  if (!previous || !SYNTAX.sharesVerb.test(lower.slice(previous.right, slot.left))) return false;
  return isVerdictFor(toClaim(sentence, "name", lower, previous, passage.cues), passage, false);
}

function isVerdictFor(claim: Claim, passage: Passage, isBrief: boolean): boolean {
  const { sentence, by, lower, slot, pick, avoid } = claim;
  if (SYNTAX.enough.test(lower.slice(slot.at))) return pick !== undefined;
  if (avoid?.isNegated === false || lower.endsWith("?")) return false;
  // Each entry of a list is "the best" at something, so there the answer must speak for itself.
  if (by === "pronoun" && sentence.block.kind === "item" && !SYNTAX.ownVoice.test(lower)) return false;
  const isPut = pick
    ? !pick.isNegated
    : by === "name" && (isAdvised(sentence, slot, passage, isBrief) || sharesVerdict(claim, passage));
  return isPut && !SYNTAX.wondering.test(lower.slice(0, slot.left));
}

/**
 * The first place where the answer puts the brand forward. `isBrief` means that one sentence is all it says of the
 * brand, so that "Acme is great for teams" is advice and no description.
 */
export function findPick(claims: readonly Claim[], passage: Passage, isBrief: boolean): Signal | undefined {
  for (const claim of claims) {
    const award = claim.by === "name" && findAward(claim.sentence, claim.slot, passage);
    if (award) return award;
    if (isVerdictFor(claim, passage, isBrief)) return saying(claim.sentence);
  }
  return undefined;
}
