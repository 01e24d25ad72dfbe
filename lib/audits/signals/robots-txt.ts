import { type RobotsFile, robotsAllow } from "@/lib/fetcher/polite-fetcher";
import { formatList } from "@/lib/format";
import type { Crawler, Finding } from "../audit-schema";
import { AI_CRAWLERS, type CrawlerPurpose } from "../catalog";

type Verdict = Omit<Finding, "id">;

const allow = (agents: readonly string[]) =>
  `In robots.txt, give ${formatList(agents)} a group with “Allow: /”. Training crawlers can stay blocked.`;

function judgeRules(crawlers: readonly Crawler[]): Verdict {
  const agentsWith = (purpose: CrawlerPurpose, access: Crawler["access"]) =>
    crawlers.filter((one) => one.purpose === purpose && one.access === access).map(({ agent }) => agent);
  const search = agentsWith("search", "blocked");
  const blocked = [...search, ...agentsWith("user_fetch", "blocked")];
  const partly = [...agentsWith("search", "partly"), ...agentsWith("user_fetch", "partly")];
  const training = agentsWith("training", "blocked");
  const choice =
    training.length > 0
      ? ` It keeps ${formatList(training)} from training on the site, which is your choice and costs no points.`
      : "";
  if (blocked.length > 0) {
    const found = `robots.txt blocks ${formatList(blocked)}, which read pages to answer questions.`;
    return { result: search.length > 0 ? "fail" : "warn", found, fix: allow(blocked) };
  }
  if (partly.length > 0) {
    const found = `robots.txt keeps ${formatList(partly)} from some pages in the sitemap.${choice}`;
    return {
      result: "warn",
      found,
      fix: "Allow those pages in robots.txt, or take them out of the sitemap.",
    };
  }
  return {
    result: "pass",
    found: `robots.txt lets all AI search and user-fetch crawlers in.${choice}`,
    fix: null,
  };
}

function judge(file: RobotsFile, crawlers: readonly Crawler[]): Verdict {
  if ("reason" in file)
    return { result: "fail", found: file.reason, fix: "Make /robots.txt answer with 200, or with 404." };
  if (file.state === "found") {
    const verdict = judgeRules(crawlers);
    return file.truncated
      ? { ...verdict, found: `${verdict.found} Rules beyond its first 500 KiB were not read.` }
      : verdict;
  }
  if (file.state === "missing")
    return {
      result: "pass",
      found: "There is no robots.txt, so every crawler may read the site.",
      fix: null,
    };
  return {
    result: "warn",
    found:
      "/robots.txt answers with a web page, not the file. Crawlers find no rules there and may read everything.",
    fix: "Serve a plain-text robots.txt that names your sitemap.",
  };
}

/** What robots.txt lets each AI crawler read, of the home page and the `sampled` pages. */
export function checkRobots(
  file: RobotsFile,
  home: URL,
  sampled: readonly URL[],
): { finding: Finding; crawlers: Crawler[] } {
  const urls = sampled.filter(({ origin, href }) => origin === home.origin && href !== home.href);
  const closed = new Map<string, string[]>();
  const crawlers = AI_CRAWLERS.map((crawler): Crawler => {
    if (!robotsAllow(file, crawler.agent, home)) return { ...crawler, access: "blocked" };
    const refused = urls.filter((url) => !robotsAllow(file, crawler.agent, url));
    if (crawler.purpose !== "training")
      for (const { href } of refused) closed.set(href, [...(closed.get(href) ?? []), crawler.agent]);
    return { ...crawler, access: refused.length > 0 ? "partly" : "allowed" };
  });
  const pages = Array.from(closed, ([url, agents]) => ({ url, note: `Closed to ${formatList(agents)}.` }));
  return { finding: { id: "robots_txt", ...judge(file, crawlers), pages }, crawlers };
}
