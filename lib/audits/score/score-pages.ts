import { plural } from "@/lib/format";
import type { Finding } from "../audit-schema";
import { FACTOR_IDS, FACTORS, type FactorId } from "../catalog";
import type { Grade } from "./page-checks";

export interface GradedPage {
  url: string;
  grades: Record<FactorId, Grade>;
}

const PASS_FROM = 0.8;
const WARN_FROM = 0.5;

/** `met` completes "… on 3 of 21 pages". */
const WORDING: Record<FactorId, { met: string; fix: string }> = {
  crawler_access: {
    met: "AI search and user-fetch crawlers have full access",
    fix: "Allow the search and user-fetch crawlers in robots.txt, and take noindex off pages that should be found.",
  },
  content_without_javascript: {
    met: "The text is in the HTML itself",
    fix: "Render the text on the server or at build time. A crawler that runs no JavaScript sees an empty page.",
  },
  content_depth: {
    met: "There are 500 words or more",
    fix: "Cover each topic fully: what it is, whom it is for, how it works and what it costs.",
  },
  direct_answer: {
    met: "A short paragraph opens the text",
    fix: "Right under the main heading, answer the page's question in two or three sentences.",
  },
  heading_structure: {
    met: "The headings form a clean outline",
    fix: "Use one h1, then h2 for sections and h3 within them, without skipping a level.",
  },
  structured_data: {
    met: "There is valid structured data",
    fix: "Add schema.org JSON-LD: Organization on the home page, and Article, Product or FAQPage where they fit.",
  },
  title_and_description: {
    met: "The title and description are in good shape",
    fix: "Give each page a title of up to 90 characters, and a meta description of one or two sentences.",
  },
  statistics: {
    met: "There are three figures or more",
    fix: "Back claims with figures, such as prices, percentages and measured results.",
  },
  lists_and_tables: {
    met: "There is a list or a table",
    fix: "Put steps and features in HTML lists, and comparisons in tables.",
  },
  question_and_answer: {
    met: "Questions are asked and answered",
    fix: "Use the questions that customers ask as headings, and answer each directly beneath.",
  },
  freshness: {
    met: "There is a date from the past year",
    fix: "Review older pages, and give the date in a time element, as dateModified, or as the sitemap's lastmod.",
  },
  cited_sources: {
    met: "The text links to two other sites or more",
    fix: "Link to the studies, standards or documentation behind your claims.",
  },
  authorship: {
    met: "An author is named",
    fix: "Name the author of articles and guides, in a byline and as author in the structured data.",
  },
};

function scoreFactor(id: FactorId, pages: readonly GradedPage[]) {
  const { weight, coverage } = FACTORS[id];
  const mean = pages.reduce((total, { grades }) => total + grades[id].value, 0) / pages.length;
  const share = Math.min(1, mean / coverage);
  const lacking = pages
    .filter(({ grades }) => grades[id].value < 1)
    .sort((a, b) => a.grades[id].value - b.grades[id].value);
  const enough = Math.ceil(coverage * pages.length);
  const target = enough < pages.length ? ` ${enough} would earn full points.` : "";
  return {
    id,
    result: share >= PASS_FROM ? "pass" : share >= WARN_FROM ? "warn" : "fail",
    found: `${WORDING[id].met} on ${pages.length - lacking.length} of ${plural(pages.length, "page")}.${share < 1 ? target : ""}`,
    fix: share < 1 ? WORDING[id].fix : null,
    pages: share < 1 ? lacking.map(({ url, grades }) => ({ url, note: grades[id].note })) : [],
    points: Math.round(share * weight * 10) / 10,
    weight,
  } satisfies Finding;
}

/** The readiness score of one page or more. It is the rounded sum of the points that each factor shows. */
export function scorePages(pages: readonly GradedPage[]): { score: number; findings: Finding[] } {
  const findings = FACTOR_IDS.map((id) => scoreFactor(id, pages));
  const tenths = findings.reduce((total, { points }) => total + Math.round(points * 10), 0);
  return { score: Math.round(tenths / 10), findings };
}
