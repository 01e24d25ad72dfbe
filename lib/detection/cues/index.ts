import { foldLetters } from "../text/fold";
import { DE } from "./de";
import { EN } from "./en";
import { ES } from "./es";
import { FR } from "./fr";
import { groupByInitial } from "./group-by-initial";
import { JA } from "./ja";
import { KO } from "./ko";
import { PT } from "./pt";
import type { LanguageCues } from "./types";

/** Sticky patterns. `before` is tried where the brand starts and captures its cue; `after` where it ends. */
export interface BrandCue {
  before: RegExp;
  after: RegExp;
}

type ListName = Exclude<keyof LanguageCues, "isSpaced">;

export type Cues = ReturnType<typeof compile>;

/** From the worst down. */
export const FAULTS = ["grave", "harsh", "flaw", "gripe"] as const;

const OTHER_LANGUAGES = [DE, FR, ES, PT, JA, KO];
const NEVER = "(?!)";

function compile(languages: readonly LanguageCues[]) {
  const source = (name: ListName, select = (patterns: string[]) => patterns) => {
    const parts = languages.flatMap((language) => {
      const joined = foldLetters(select(language[name] ?? []).join("|"));
      if (!joined) return [];
      return language.isSpaced ? `(?:${joined})(?!(?<=[a-z])[a-z])` : joined;
    });
    return `(?:${parts.join("|") || NEVER})`;
  };
  const words = (name: ListName) => `(?<![a-z])${source(name)}`;
  const brandCue = (name: ListName): BrandCue => {
    const before = source(name, (all) =>
      all.filter((cue) => cue.endsWith("@")).map((cue) => cue.replace(/ ?@$/, "")),
    );
    const after = source(name, (all) => all.filter((cue) => cue.startsWith("@")).map((cue) => cue.slice(1)));
    return {
      before: new RegExp(`(?<=((?<![a-z])${before}(?: ${source("filler")}){0,3} ?))`, "y"),
      after: new RegExp(after, "y"),
    };
  };
  const anywhere = (name: ListName) => new RegExp(words(name));
  const scanner = (names: readonly ListName[]) => {
    const all = names.flatMap((name) => languages.flatMap((language) => language[name] ?? []));
    return new RegExp(`\\b(?:${groupByInitial(foldLetters(all.join("|")))})(?![a-z])`, "g");
  };
  const opening = (name: ListName) => new RegExp(`^${source(name)}`);
  return {
    pick: brandCue("pick"),
    softPick: brandCue("softPick"),
    command: brandCue("command"),
    avoid: brandCue("avoid"),
    foil: brandCue("foil"),
    aside: brandCue("aside"),
    unknown: brandCue("unknown"),
    negationBefore: new RegExp(
      `(?<=${words("negationBefore")}(?: (?!only|but|and|are |should )[\\w'-]{1,20}){0,3} )`,
      "y",
    ),
    remedyBefore: new RegExp(
      `(?<=${words("remedy")}(?: (?!${source("contrast")}|(?:is|are|has|have|was|it|its|@) )[\\w,'-]{1,14}){0,7} )`,
      "y",
    ),
    negationAfter: new RegExp(` ?${source("negationAfter")}`, "y"),
    award: opening("award"),
    listTitle: opening("listTitle"),
    consLabel: opening("consLabel"),
    opensNeed: opening("need"),
    pickColumn: new RegExp(`^${source("pickColumn")}$`),
    verdictHeading: anywhere("verdictHeading"),
    avoidHeading: anywhere("avoidHeading"),
    comparisonHeading: anywhere("comparisonHeading"),
    need: anywhere("need"),
    comparison: anywhere("comparison"),
    hedge: anywhere("hedge"),
    asksToReplace: anywhere("asksToReplace"),
    asksWhatToAvoid: anywhere("asksWhatToAvoid"),
    asksForVerdict: anywhere("asksForVerdict"),
    refusal: opening("refusal"),
    asksToCompare: anywhere("asksToCompare"),
    clauseBreak: new RegExp(`;|${words("contrast")}`),
    remedyAfter: new RegExp(`[ -]${source("remedyAfter")}`, "y"),
    fault: scanner(FAULTS),
    /** Sticky, to tell which of `FAULTS` was found. */
    tones: FAULTS.map((tone) => ({ tone, pattern: new RegExp(source(tone), "y") })),
    praise: scanner(["praise"]),
    favour: anywhere("favour"),
  };
}

/** Whether a heading or label crowns what it stands over, and is not the title of a list or of a field. */
export function isAward(label: string, cues: Cues): boolean {
  return cues.award.test(label) && !cues.listTitle.test(label) && label !== "best for";
}

const ENGLISH_WORDS = / (?:the|and|for|with|is|you|of|to|are|it|that) /g;
const FOREIGN_SIGNS =
  /[\u0370-\u1fff\u3040-\u9fff\uac00-\ud7af]{2}|\b(?:der|das|und|ist|ich|fur|sie|nicht|von|les?|la|des?|et|est|je|pour|une?|vous|el|es|que|para|una|uma|nao|di|che|het|een|och|jest)\b/g;
const SAMPLE = 500;

export function isEnglish(lower: string): boolean {
  const sample = lower.slice(0, SAMPLE);
  return (sample.match(ENGLISH_WORDS)?.length ?? 0) >= (sample.match(FOREIGN_SIGNS)?.length ?? 0);
}

let english: Cues | undefined;
let multilingual: Cues | undefined;

/** Answers mix languages and short ones hide theirs, so only a long English one is read with English cues alone. */
export function cuesFor(text: string, inEnglish: boolean): Cues {
  if (inEnglish && text.length > SAMPLE) {
    english ??= compile([EN]);
    return english;
  }
  multilingual ??= compile([EN, ...OTHER_LANGUAGES]);
  return multilingual;
}
