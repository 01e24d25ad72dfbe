import { plural } from "@/lib/format";
import type { Finding, PageNote } from "../audit-schema";
import type { Sitemaps } from "../site/read-sitemaps";

const id = "sitemap";

/** `unread` are the sampled pages that could not be read. */
export function checkSitemap(
  { files, pages, foreign, isPartial }: Sitemaps,
  unread: readonly PageNote[],
): Finding {
  const broken = files.filter(({ state }) => state !== "found").map(({ url, note }) => ({ url, note }));
  if (pages.length > 0) {
    const found = `The sitemap lists ${isPartial ? "at least " : ""}${plural(pages.length, "page")}.`;
    const faults = [...broken, ...unread];
    if (faults.length === 0) return { id, result: "pass", found, fix: null };
    const fix = "Repair these addresses, or take them out of the sitemap and robots.txt.";
    return {
      id,
      result: "warn",
      found: `${found} Of the addresses tried, ${faults.length} could not be read.`,
      fix,
      pages: faults,
    };
  }
  const homeOnly = "so only the home page was scored.";
  if (broken.length < files.length) {
    const found = `The sitemap lists ${foreign > 0 ? "only pages of other sites" : "no pages"}, ${homeOnly}`;
    return {
      id,
      result: "fail",
      found,
      fix: "List this site's own pages, each by its full address.",
      pages: broken,
    };
  }
  const mayExist = files.some(({ state }) => state === "unknown");
  return {
    id,
    result: mayExist ? "not_measured" : "fail",
    found: `No sitemap ${mayExist ? "could be read" : "was found"}, ${homeOnly}`,
    fix: "Publish /sitemap.xml, and name it in a “Sitemap:” line of robots.txt.",
    pages: broken,
  };
}
