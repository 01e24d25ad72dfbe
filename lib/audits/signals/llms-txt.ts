import type { PoliteFetcher } from "@/lib/fetcher/polite-fetcher";
import { formatList, plural } from "@/lib/format";
import type { Finding } from "../audit-schema";
import { fetchFile } from "../site/fetch-file";

const id = "llms_txt_present";
const FORMAT =
  "a “# Name” title, a “> summary” line, and “## ” sections that list links as “- [Title](address)”";
const LINK_ITEM = /^[-*+] +\[[^\]]{1,300}\]\([^)]/;

export async function checkLlmsTxt(fetcher: PoliteFetcher, home: URL): Promise<Finding> {
  const file = await fetchFile(fetcher, new URL("/llms.txt", home));
  const absent = (found: string, note: string) =>
    ({ id, found, pages: [{ url: file.url, note }] }) satisfies Partial<Finding>;
  if (file.state === "unknown")
    return {
      ...absent("llms.txt could not be read.", file.note),
      result: "not_measured",
      fix: "Make /llms.txt readable, then audit again.",
    };
  // A catch-all route may also answer with JSON or a line such as "Not found".
  if (
    file.state !== "found" ||
    !/^\s{0,3}#|\]\(|https?:\/\//m.test(file.text) ||
    /^\s*[{<]/.test(file.text.replace(/^\s*<!--/, ""))
  ) {
    const note = file.state === "found" ? "Answers with something other than Markdown." : file.note;
    const fix = `Publish /llms.txt in Markdown: ${FORMAT}. It is a proposal that engines are free to ignore, and is not in the score.`;
    return { ...absent("There is no llms.txt.", note), result: "fail", fix };
  }
  const lines = file.text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean);
  const links = lines.filter((line) => LINK_ITEM.test(line)).length;
  const lacks = [
    !/^# +\S/.test(lines[0] ?? "") && "a title on its first line",
    links === 0 && "a list of links",
  ].filter((lack) => lack !== false);
  if (lacks.length > 0)
    return {
      id,
      result: "warn",
      found: `llms.txt is there, but lacks ${formatList(lacks)}.`,
      fix: `Give it ${FORMAT}.`,
    };
  return {
    id,
    result: "pass",
    found: `llms.txt is well formed and lists ${plural(links, "link")}.`,
    fix: null,
  };
}
