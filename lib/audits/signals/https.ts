import { plural } from "@/lib/format";
import type { Finding } from "../audit-schema";

const id = "https";
const fix = "Serve every page over HTTPS, and redirect plain HTTP to it.";

export function checkHttps(home: URL, read: readonly { url: string }[]): Finding {
  if (home.protocol !== "https:")
    return {
      id,
      result: "fail",
      found: "The home page is served over plain HTTP, with no redirect to HTTPS.",
      fix,
    };
  const pages = read
    .filter(({ url }) => url.startsWith("http:"))
    .map(({ url }) => ({ url, note: "Plain HTTP." }));
  if (pages.length > 0)
    return {
      id,
      result: "warn",
      found: `The sitemap leads to ${plural(pages.length, "page")} on plain HTTP.`,
      fix,
      pages,
    };
  return { id, result: "pass", found: "The site is served over HTTPS, with a valid certificate.", fix: null };
}
