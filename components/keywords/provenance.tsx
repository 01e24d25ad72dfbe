import { formatCount, plural } from "@/lib/format";
import type { Keyword, Query } from "@/lib/keywords/keyword-schema";
import { EvidenceButton } from "./evidence-button";

const KEYWORD_SOURCE_LABELS: Record<Keyword["source"], string> = {
  typed: "Typed in",
  answer_import: "From imported answers",
  topic: "Proposed by a topic",
  file_import: "From an import",
  search_console: "From Search Console",
};

const QUERY_SOURCE_LABELS: Record<Query["source"], string> = {
  typed: "As typed",
  template: "Template",
  topic: "Topic template",
  model: "Written by a model",
  answer_import: "Imported answers",
};

/** "From Search Console, 1,200 impressions" */
export function describeKeywordSource({ source, metrics }: Keyword): string {
  const demand = metrics?.impressions
    ? plural(Math.round(metrics.impressions), "impression")
    : metrics?.volume && `search volume ${formatCount(Math.round(metrics.volume))}`;
  return KEYWORD_SOURCE_LABELS[source] + (demand ? `, ${demand}` : "");
}

export function QuerySource({ query: { source, templateVersion, evidenceId } }: { query: Query }) {
  const label = [QUERY_SOURCE_LABELS[source], templateVersion].filter(Boolean).join(" ");
  return (
    <span className="whitespace-nowrap text-muted text-xs md:ml-auto md:pr-2">
      {evidenceId ? <EvidenceButton evidenceId={evidenceId}>{label}</EvidenceButton> : label}
    </span>
  );
}
