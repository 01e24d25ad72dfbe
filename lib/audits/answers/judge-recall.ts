import type { AnswerVerdict } from "@/db/vocabulary";
import { matchCategory } from "./match-category";
import { runTogether, topicWords, weightOf } from "./topic-words";

export interface RecallSubject {
  domain: string;
  /** The brand's name and aliases. */
  names: readonly string[];
  category: string | null;
  /** What the home page says of the site. */
  selfDescription: string;
}

const MAX_REPLY_LENGTH = 6000;
/** How many of the home page's words confirm a description that does not use the category's. */
const SHARED_WORDS = 3;
/** A home page with fewer cannot show a description to be wrong. */
const ENOUGH_REFERENCE = 8;

const any = (...patterns: string[]) => new RegExp(`\\b(?:${patterns.join("|")})\\b`, "i");
const NOT =
  "(?:do not|don't|does not|doesn't|did not|didn't|cannot|can't|could not|couldn't|unable to|not able to)";

const IGNORANCE = any(
  `(?:I|I'm|I am|we)(?: \\w+){0,2} ${NOT}(?: \\w+){0,2} (?:know|recall|recogni[sz]e|remember|identify|find|confirm|verify|say|tell|determine|place|describe)`,
  `(?:${NOT}(?: \\w+)? have|have no|there is no|there's no|lack|^no)(?: [\\w,-]+){0,4} (?:information|knowledge|details|records?|idea|recollection|memory|data (?:on|about))`,
  "(?:I'm|I am|^)(?: \\w+)? ?(?:not(?: \\w+)? (?:familiar|aware|sure|certain|confident)|unfamiliar|unaware|unsure|uncertain)",
  "(?:never|not|haven't) (?:heard of|come across|encountered)",
  "(?:unknown|unfamiliar|not known|not familiar) to me|^unknown|ring a bell|not (?:one|a \\w+|something)(?: that)? I",
  "(?:not|isn't|nothing|doesn't appear|does not appear)(?: \\w+){0,2} in my (?:training|knowledge)",
  "(?:not|isn't|appear to be) an? (?:widely|well)[ -](?:known|recogni[sz]ed|documented)",
);
/** Not knowing today's prices is no denial of knowing the site. */
const ABOUT_DETAILS = any(
  "current(?:ly)?|latest|recent(?:ly)?|real-time|live|up-to-date|today|pricing|prices|plans|changed?s?|still|exact|whether|beyond|further|founders?|founded",
);
const ABOUT_THE_SITE =
  /\b(?:it|this|that|(?:web)?site|domain|company|sure|certain)(?: is| specifically)?\W*$/i;
const REFUSES_TO_GUESS = /(?:\bnot|n't)(?: \w+){0,2} (?:guess|speculate)/i;
const FROM_THE_NAME = any(
  "(?:based(?: \\w+)? on|judging (?:by|from)|going (?:by|off)|given|from) (?:just |only )?(?:the|its) (?:domain )?(?:name|domain|url)",
  "(?<!as (?:the|its) )(?:name|domain)(?: \\S+){0,2} (?:suggests?|implies|hints|indicates|evokes|points)",
  "sounds like|(?:my|a|educated|best|to) guess|I(?:'d| would) (?:guess|assume|imagine)|I'm guessing|speculat\\w+",
);
const HEDGE = any(
  "(?:likely|probably|possibly|perhaps|presumably|maybe|apparently)(?! (?:best|the (?:best|most)))",
  "(?:might|may|could|would) (?:\\w+ )?(?:be|offer|provide|sell|refer|relate|belong|focus|involve|speciali[sz]e)",
  "(?:appears?|seems?) to|looks like|I (?:assume|suspect)",
);
/** Talk about the conversation, not the site. */
const ASIDE = any(
  "if you|let me know|feel free|please|(?:recommend|suggest) (?:\\w+ing|you)|you (?:can|could|may|might)(?: want to)? (?:check|visit|search|try|look)",
  `as an AI|language model|training data|knowledge cut-?off|${NOT}(?: \\w+){0,3} (?:browse|access|search|visit|look up)|without searching`,
  "^(?:sure|certainly|of course|sorry|I'm sorry|I apologi[sz]e|good question|great question)\\W*$",
);
const STATES_KIND = /(?<!whether |if )\bit(?: is|'s) (?:an?|the)\b/i;
const SPEAKS_OF_SITE = /\b(?:its?|this|they|the (?:site|website|company|domain))\b|^\W*(?:an?|that)\b/i;
const DENIED =
  /\b(?:(?:is not|isn't|not) (?:an?|to be confused with)|unlike|rather than|nothing to do with)\b[^,.;]*/gi;
const CLAUSE_END = /(?<=[.!?])\s+|\n+|;\s+|,?\s+(?:but|however,?|although|though|so I)\s+/i;

function withoutNames(text: string, { domain, names }: RecallSubject): string {
  const spellings = [domain, ...names, domain.split(".")[0] ?? domain].sort((a, b) => b.length - a.length);
  const escaped = spellings.map(RegExp.escape);
  return text.replace(
    new RegExp(`(?<![\\p{L}\\p{N}])(?:${escaped.join("|")})(?![\\p{L}\\p{N}])`, "giu"),
    "it",
  );
}

function judgeClaim(claim: string, subject: RecallSubject): AnswerVerdict {
  const spelled = runTogether([subject.domain, ...subject.names].join(" "));
  const said = [...topicWords(claim)];
  const beyondName = said.filter((word) => !spelled.includes(word));
  // "passwordhub.com is a password manager" can be read off the name.
  const leansOnName = said.some((word) => word.length > 3 && spelled.includes(word));
  if (beyondName.length < (leansOnName ? 3 : 1)) return "echo";

  const match = subject.category ? matchCategory(subject.category, claim) : 0;
  if (match > 0.5) return "recalled";
  const reference = topicWords(withoutNames(subject.selfDescription, subject));
  const shared = beyondName.filter((word) => reference.has(word) && weightOf(word) === 1).length;
  if (shared >= SHARED_WORDS) return "recalled";
  return subject.category || reference.size >= ENOUGH_REFERENCE ? "wrong_category" : "unverified";
}

/** Once the site has been identified, only doubt about the site itself takes that back. */
function deniesKnowing(clause: string, isIdentified: boolean): boolean {
  const object = clause.replace(/^.*?\b(?:I|no)\b(?: currently)?/i, "");
  return !ABOUT_DETAILS.test(object) && (!isIdentified || ABOUT_THE_SITE.test(clause));
}

/** Whether a reply shows that the model knows the site: it must say, unhedged, what the site really is. */
export function judgeRecall(reply: string, subject: RecallSubject): AnswerVerdict {
  const plain = reply
    .slice(0, MAX_REPLY_LENGTH)
    .replace(/[*_`#"“”]/g, "")
    .replace(/[’‘]/g, "'");
  const clauses = withoutNames(plain, subject)
    .split(CLAUSE_END)
    .map((clause) => clause.trim());
  const claims: string[] = [];
  let disclaims = false;
  let guesses = false;
  let isEcho = false;
  for (const clause of clauses) {
    const isIdentified = claims.length > 0;
    if (IGNORANCE.test(clause) || REFUSES_TO_GUESS.test(clause))
      disclaims ||= deniesKnowing(clause, isIdentified);
    else if (FROM_THE_NAME.test(clause)) guesses = true;
    else if (ASIDE.test(clause) && !STATES_KIND.test(clause)) continue;
    else {
      // In "it is a bank that may offer loans", the hedge leaves the bank standing.
      const [stated = "", hedged] = clause.split(HEDGE, 2);
      const claim = hedged === undefined || STATES_KIND.test(stated) ? stated.replace(DENIED, "") : "";
      if (topicWords(claim).size > 0) claims.push(claim);
      else if (hedged !== undefined) guesses ||= !isIdentified;
      else isEcho ||= claim !== "";
    }
  }
  if (guesses) return "guess";
  if (disclaims || (claims.length === 0 && !isEcho)) return "unknown";
  const claim = claims.join(". ");
  // Talk of the category at large says nothing of the site.
  return claim && !isEcho && !SPEAKS_OF_SITE.test(claim) ? "unknown" : judgeClaim(claim, subject);
}
