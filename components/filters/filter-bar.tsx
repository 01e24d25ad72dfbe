"use client";

import { useQuery } from "@tanstack/react-query";
import { useQueryStates } from "nuqs";
import type { ReactNode } from "react";
import { getAllPages } from "@/components/api/get-all-pages";
import { ORIGIN_LABELS } from "@/components/figures/labels";
import { useSite } from "@/components/sites/site-context";
import { useTopics } from "@/components/topics/use-topics";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { SegmentedControl } from "@/components/ui/segmented-control";
import { Select } from "@/components/ui/select";
import { engineLabel } from "@/lib/engines/catalog";
import type { Keyword } from "@/lib/keywords/keyword-schema";
import type { Coverage } from "@/lib/trends/trend-schema";
import { DateRange } from "./date-range";
import { useFilter } from "./filter-context";
import { FILTER_PARSERS } from "./filter-params";

export const FILTER_WIDTH =
  "grow basis-36 sm:max-w-44 sm:grow-0 sm:basis-auto sm:[&>select]:field-sizing-content";

const QUESTION_KINDS = [
  { value: "false", label: "Unbranded", title: "Questions that do not name your brand" },
  { value: "true", label: "Branded", title: "Questions that name your brand" },
] as const;

interface ItemSelectProps {
  noun: "Topic" | "Keyword";
  items: readonly { id: string; label: string }[];
  value: string | undefined;
  onChange(id: string | null): void;
}

function ItemSelect({ noun, items, value, onChange }: ItemSelectProps) {
  return (
    <Select
      size="sm"
      aria-label={noun}
      className={FILTER_WIDTH}
      value={value ?? ""}
      onChange={(event) => onChange(event.target.value || null)}
    >
      <option value="">All {noun.toLowerCase()}s</option>
      {value && !items.some(({ id }) => id === value) && (
        <option value={value}>One {noun.toLowerCase()}</option>
      )}
      {items.map(({ id, label }) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
    </Select>
  );
}

function TopicAndKeywordSelects() {
  const { site } = useSite();
  const { topicId, keywordId } = useFilter().filter;
  const [, setParams] = useQueryStates(FILTER_PARSERS);
  const { data: topics = [] } = useTopics();
  const { data: keywords = [] } = useQuery({
    queryKey: ["sites", site.id, "keywords", "filter"],
    queryFn: () => getAllPages<Keyword>(`/sites/${site.id}/keywords`),
  });
  const ofTopic = keywords.filter((keyword) => !topicId || keyword.topicId === topicId);
  return (
    <>
      {(topicId || topics.length > 0) && (
        <ItemSelect
          noun="Topic"
          items={topics.map(({ id, name }) => ({ id, label: name }))}
          value={topicId}
          onChange={(id) => setParams({ topicId: id, keywordId: null })}
        />
      )}
      <ItemSelect
        noun="Keyword"
        items={ofTopic.map(({ id, text }) => ({ id, label: text }))}
        value={keywordId}
        onChange={(id) => setParams({ keywordId: id })}
      />
    </>
  );
}

interface FilterBarProps {
  origins: readonly Coverage[];
  hidesDates?: boolean;
  /** A page's own filters. */
  children?: ReactNode;
}

export function FilterBar({ origins, hidesDates, children }: FilterBarProps) {
  const { filter, range, coverage } = useFilter();
  const [{ origin: _, ...narrowings }, setParams] = useQueryStates(FILTER_PARSERS);
  const reset = () => setParams(Object.fromEntries(Object.keys(narrowings).map((name) => [name, null])));
  const isSample = filter.origin === "sample";
  const engines = new Set([...coverage.engines, ...(filter.engine ? [filter.engine] : [])]);
  return (
    <search aria-label="Filters" className="mb-4 flex flex-wrap items-start gap-2 print:hidden">
      <div className="contents min-w-0 flex-1 flex-wrap items-center gap-2 lg:flex">
        {!hidesDates && (
          <DateRange
            range={range}
            from={filter.from}
            to={filter.to}
            onChange={setParams}
            className={FILTER_WIDTH}
          />
        )}
        <Select
          size="sm"
          aria-label="Engine"
          className={FILTER_WIDTH}
          value={filter.engine ?? ""}
          onChange={(event) => setParams({ engine: event.target.value || null })}
        >
          <option value="">All engines</option>
          {[...engines].map((engine) => (
            <option key={engine} value={engine}>
              {engineLabel(engine)}
            </option>
          ))}
        </Select>
        <TopicAndKeywordSelects />
        <SegmentedControl
          label="Whether the question names your brand"
          className="grow sm:grow-0"
          value={`${filter.branded}`}
          options={QUESTION_KINDS}
          onValueChange={(kind) => setParams({ branded: kind === "true" })}
        />
        {children}
        {Object.values(narrowings).some((value) => value !== null) && (
          <Button variant="ghost" size="sm" onClick={reset}>
            Reset
          </Button>
        )}
      </div>
      {origins.length > 1 ? (
        <SegmentedControl
          label="Origin of the answers"
          className="grow sm:grow-0"
          value={filter.origin}
          options={origins.map(({ origin }) => ({ value: origin, label: ORIGIN_LABELS[origin].label }))}
          onValueChange={(origin) => setParams({ origin, engine: null })}
        />
      ) : (
        // On a phone, the sample site's banner says it just above.
        <Badge tone={isSample ? "warn" : "neutral"} className={cn("my-1.5", isSample && "max-sm:hidden")}>
          {ORIGIN_LABELS[filter.origin].label}
        </Badge>
      )}
    </search>
  );
}
