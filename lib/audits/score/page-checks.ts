import { getDomain, getDomainWithoutSuffix } from "tldts";
import { DAY_MS, dayOf } from "@/lib/days";
import { formatList, plural } from "@/lib/format";
import type { FactorId } from "../catalog";
import { countWords } from "../page/count-words";
import type { ParsedPage } from "../page/parse-page";
import type { Block } from "../page/read-content";

export interface PageFacts extends ParsedPage {
  url: URL;
  /** The search and user-fetch crawlers that robots.txt keeps from the page, and their share of all such. */
  blocked: { agents: string[]; share: number };
  /** The sitemap's `lastmod`. */
  listedDate: number | null;
  fetchedAt: number;
}

export interface Grade {
  /** From 0 to 1. */
  value: number;
  /** What is lacking. Empty for full marks. */
  note: string;
}

const FULL: Grade = { value: 1, note: "" };
const none = (note: string): Grade => ({ value: 0, note });
const half = (note: string): Grade => ({ value: 0.5, note });
const upTo = (count: number, wanted: number, note: string): Grade =>
  count >= wanted ? FULL : { value: count / wanted, note };

/** Each fault costs an equal part. */
function withoutFaults(faults: (string | false)[]): Grade {
  const found = faults.filter((fault) => fault !== false);
  return { value: 1 - found.length / faults.length, note: found.join(" ") };
}

const DEEP_WORDS = 500;
const SERVED_WORDS = 50;
const ANSWER_WORDS = { least: 12, most: 90, within: 100 };
const QUESTION = /[?？؟;՞]["”»)\s]{0,3}$|(?:です|ます)か。?$/u;
/** A share, an amount of money, a multiple, a decimal or a grouped number. Years and dates are none. */
const FIGURE =
  /\p{Nd}\s?(?:[%％‰٪×万億亿만억円元원]|\p{Sc}|x\b|per ?cent|prozent|por ciento|pour cent|mill|bill|mio\b|mrd\b)|[%\p{Sc}]\s?\p{Nd}[\p{Nd}.,]{0,15}|(?<![\p{Nd}.,\p{L}])\p{Nd}{1,3}(?:(?:[., ]\p{Nd}{3}){1,4}|[.,]\p{Nd}{1,2})(?![.,]?\p{Nd})/giu;
const NOT_SOURCES = new Set(
  "facebook instagram linkedin pinterest tiktok twitter x youtube youtu whatsapp wa t discord threads bsky".split(
    " ",
  ),
);

function directAnswer({ blocks }: PageFacts): Grade {
  const start = blocks.findIndex(({ level }) => level === 1) + 1;
  let passed = 0;
  for (const { level, words } of blocks.slice(start)) {
    if (passed > ANSWER_WORDS.within) break;
    if (level === 0 && words >= ANSWER_WORDS.least)
      return words <= ANSWER_WORDS.most
        ? FULL
        : half(`The opening paragraph runs to ${plural(words, "word")}.`);
    passed += words;
  }
  return none("No opening paragraph follows the main heading.");
}

function headingStructure({ blocks, words }: PageFacts): Grade {
  const levels = blocks.map(({ level }) => level).filter(Boolean);
  if (levels.length === 0) return none("No headings.");
  const main = levels.filter((level) => level === 1).length;
  return withoutFaults([
    main !== 1 && (main === 0 ? "No main heading (h1)." : `${main} main headings (h1).`),
    words > DEEP_WORDS / 2 && main === levels.length && "No subheadings.",
    levels.some((level, index) => level > (levels[index - 1] ?? level) + 1) && "Skips a heading level.",
  ]);
}

function titleAndDescription({ title, description }: PageFacts): Grade {
  if (!title && !description) return none("No title and no description.");
  const titleWords = countWords(title);
  const descriptionWords = countWords(description);
  return withoutFaults([
    (titleWords < 2 || title.length > 90) &&
      (title ? `The title is too ${titleWords < 2 ? "short" : "long"}.` : "No title."),
    (descriptionWords < 6 || description.length > 320) &&
      (description
        ? `The description is too ${descriptionWords < 6 ? "short" : "long"}.`
        : "No description."),
  ]);
}

function statistics({ blocks }: PageFacts): Grade {
  const figures = blocks.reduce((total, { text }) => total + (text.match(FIGURE)?.length ?? 0), 0);
  return upTo(figures, 3, figures ? `Only ${plural(figures, "figure")}.` : "No figures.");
}

function isQuestion({ text, words, tag }: Block): boolean {
  // Greek asks with a semicolon, which elsewhere ends a list item or a line of code.
  const asks = QUESTION.test(text.slice(-8)) || text.startsWith("¿");
  return asks && words <= 30 && tag !== "pre" && (!text.endsWith(";") || /\p{sc=Greek}/u.test(text));
}

function questionAndAnswer({ blocks, schemaTypes }: PageFacts): Grade {
  if (schemaTypes.has("Question") && schemaTypes.has("Answer")) return FULL;
  const answered = blocks.filter((block, index) => {
    const next = blocks[index + 1];
    return next && next.level === 0 && next.words >= 5 && isQuestion(block) && !isQuestion(next);
  }).length;
  return upTo(answered, 2, answered ? "Only one question is answered." : "No question with its answer.");
}

function freshness({ dates, listedDate, fetchedAt }: PageFacts): Grade {
  // A date to come is an event's, not the page's.
  const past = [...dates, listedDate ?? Number.NaN].filter((date) => date <= fetchedAt + DAY_MS);
  if (past.length === 0) return none("No date.");
  const latest = past.reduce((one, other) => Math.max(one, other));
  const years = (fetchedAt - latest) / (365 * DAY_MS);
  const note = `Last dated ${dayOf(new Date(latest))}.`;
  return years <= 1 ? FULL : years <= 2 ? half(note) : none(note);
}

function citedSources({ links, url }: PageFacts): Grade {
  const owner = ({ hostname }: URL) => getDomain(hostname, { allowPrivateDomains: true }) ?? hostname;
  const sources = new Set(
    links.flatMap((link) => {
      const target = URL.parse(link, url);
      if (!target?.protocol.startsWith("http")) return [];
      return NOT_SOURCES.has(getDomainWithoutSuffix(target.hostname) ?? "") ? [] : owner(target);
    }),
  );
  sources.delete(owner(url));
  return upTo(sources.size, 2, sources.size ? "Links to only one other site." : "Links to no other site.");
}

/** Each reads structure, digits and punctuation, and so holds in any language. */
const PAGE_CHECKS: Record<FactorId, (page: PageFacts) => Grade> = {
  crawler_access: ({ isNoIndex, blocked: { agents, share } }) =>
    isNoIndex
      ? none("Marked noindex.")
      : share > 0
        ? { value: 1 - share, note: `Closed to ${formatList(agents)}.` }
        : FULL,
  content_without_javascript: ({ words, hasScripts }) =>
    // A short page with no script has nothing more to show.
    !hasScripts && words > 0
      ? FULL
      : upTo(words, SERVED_WORDS, `${plural(words, "word")} before scripts run.`),
  content_depth: ({ words }) => upTo(words, DEEP_WORDS, `${plural(words, "word")}.`),
  direct_answer: directAnswer,
  heading_structure: headingStructure,
  structured_data({ schemaTypes, hasBrokenJsonLd }) {
    const broken = "A JSON-LD block is not valid JSON.";
    if (schemaTypes.size === 0) return none(hasBrokenJsonLd ? broken : "No structured data.");
    return hasBrokenJsonLd ? half(broken) : FULL;
  },
  title_and_description: titleAndDescription,
  statistics,
  lists_and_tables: ({ listsAndTables }) => upTo(listsAndTables, 1, "No list or table."),
  question_and_answer: questionAndAnswer,
  freshness,
  cited_sources: citedSources,
  authorship: ({ hasAuthor }) => (hasAuthor ? FULL : none("No author named.")),
};

export function gradePage(page: PageFacts): Record<FactorId, Grade> {
  const grades = Object.entries(PAGE_CHECKS).map(([id, check]) => [id, check(page)]);
  return Object.fromEntries(grades);
}
