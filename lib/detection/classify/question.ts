import { type Cues, cuesFor } from "../cues";
import { SYNTAX } from "../cues/en-syntax";
import { type Lookup, readText } from "../match/read-text";
import type { Span } from "../text/fold";
import { execAt } from "../text/patterns";

/** What a question makes of a brand that it names. An aside is a requirement, as in "a CRM that works with Slack". */
export type QuestionRole = "replaced" | "compared" | "judged" | "subject" | "aside";

function roleIn(lower: string, cues: Cues): QuestionRole {
  if (cues.asksToReplace.test(lower)) return "replaced";
  if (cues.asksToCompare.test(lower)) return "compared";
  return cues.asksForVerdict.test(lower) ? "judged" : "subject";
}

/** The one brand that a question is about, if there is one. */
export function subjectOf(roles: ReadonlyMap<number, QuestionRole>): number[] {
  const [only, ...others] = roles;
  return only && others.length === 0 && (only[1] === "subject" || only[1] === "judged") ? [only[0]] : [];
}

export function readQuestion(query: string, lookup: Lookup): Map<number, QuestionRole> {
  const { text, mentions, links, isEnglish } = readText(query, lookup, [], true);
  const named = [...mentions.map((mention) => ({ ...mention, brand: mention.term.brand })), ...links];
  if (named.length === 0) return new Map();
  const { lower } = text;
  const cues = cuesFor(lower, isEnglish);
  const { aside } = cues;
  const asked = roleIn(lower, cues);
  const isAside = ({ start, end }: Span) =>
    execAt(aside.before, lower, start) ??
    execAt(aside.after, lower, end) ??
    (asked === "compared" || asked === "replaced" ? execAt(SYNTAX.settingBefore, lower, start) : null);
  return new Map(named.map((place) => [place.brand, isAside(place) ? "aside" : asked]));
}
