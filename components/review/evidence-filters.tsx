"use client";

import { useQuery } from "@tanstack/react-query";
import { parseAsString, useQueryStates } from "nuqs";
import { api } from "@/components/api/client";
import { MENTION_LABELS, ORIGIN_LABELS } from "@/components/figures/labels";
import { Button } from "@/components/ui/button";
import { Form } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import { Select } from "@/components/ui/select";
import { LOW_CONFIDENCE } from "@/lib/checks/confidence";
import { engineLabel } from "@/lib/engines/catalog";
import { formatPercent } from "@/lib/format";
import type { EvidenceFacets } from "@/lib/review/evidence-list-schema";
import { MAX_SEARCH_LENGTH } from "@/lib/review/vocabulary";
import { REVIEW_LABELS, STATUS_LABELS } from "./labels";

const PARSERS = {
  search: parseAsString,
  from: parseAsString,
  to: parseAsString,
  siteId: parseAsString,
  engine: parseAsString,
  modelPin: parseAsString,
  promptVersion: parseAsString,
  signalId: parseAsString,
  origin: parseAsString,
  status: parseAsString,
  mentionType: parseAsString,
  confidence: parseAsString,
  review: parseAsString,
};

// Confidence is stored to two decimals.
const CONFIDENCE_BANDS = [
  { value: "low", label: `Below ${formatPercent(LOW_CONFIDENCE)}`, maxConfidence: LOW_CONFIDENCE - 0.005 },
  { value: "high", label: `${formatPercent(LOW_CONFIDENCE)} or more`, minConfidence: LOW_CONFIDENCE },
];

/** The filters in the address, as the API takes them. */
export function useEvidenceFilters() {
  const [values, setValues] = useQueryStates(PARSERS);
  const { confidence, ...plain } = values;
  const { minConfidence, maxConfidence } = CONFIDENCE_BANDS.find(({ value }) => value === confidence) ?? {};
  return {
    values,
    setValues,
    params: { ...plain, minConfidence, maxConfidence },
    isFiltered: Object.values(values).some(Boolean),
  };
}

type Choice = [name: keyof typeof PARSERS, label: string, options: [value: string, label: string][]];

function choicesOf(facets: EvidenceFacets | undefined): Choice[] {
  const listed = (values: string[] = [], labelOf = (value: string) => value): Choice[2] =>
    values.map((value) => [value, labelOf(value)]);
  const labelled = (labels: Record<string, { label: string }>): Choice[2] =>
    Object.entries(labels).map(([value, { label }]) => [value, label]);
  return [
    [
      "siteId",
      "Site",
      (facets?.sites ?? []).map(({ id, name, workspace }) => [id, `${name} (${workspace})`]),
    ],
    ["engine", "Engine", listed(facets?.engines, engineLabel)],
    ["modelPin", "Model pin", listed(facets?.modelPins)],
    ["promptVersion", "Prompt version", listed(facets?.promptVersions)],
    ["signalId", "Signal", listed(facets?.signalIds)],
    ["origin", "Origin", labelled(ORIGIN_LABELS)],
    ["status", "Status", Object.entries(STATUS_LABELS)],
    ["mentionType", "Mention type", labelled(MENTION_LABELS)],
    ["confidence", "Confidence", CONFIDENCE_BANDS.map(({ value, label }) => [value, label])],
    ["review", "Review", Object.entries(REVIEW_LABELS)],
  ];
}

const DATES = [
  ["from", "From"],
  ["to", "To"],
] as const;

export function EvidenceFilters() {
  const { values, setValues, isFiltered } = useEvidenceFilters();
  const facets = useQuery({
    queryKey: ["admin", "evidence-facets"],
    queryFn: () => api.get<EvidenceFacets>("/admin/evidence-facets"),
  });

  function submit(typed: FormData) {
    const read = (name: string) => String(typed.get(name)).trim() || null;
    void setValues({ search: read("search"), from: read("from"), to: read("to") });
  }

  return (
    <search className="mb-4 space-y-2">
      <Form onSubmit={submit} className="flex flex-wrap items-center gap-2">
        <Input
          key={values.search}
          type="search"
          name="search"
          aria-label="Text to find"
          placeholder="Text in the prompt, answer or error"
          maxLength={MAX_SEARCH_LENGTH}
          defaultValue={values.search ?? ""}
          className="h-8 w-auto grow-[99] basis-72"
        />
        {DATES.map(([name, label]) => (
          // biome-ignore lint/a11y/noLabelWithoutControl: Input is the control
          <label
            key={`${name}${values[name]}`}
            className="flex grow items-center gap-1.5 text-[13px] text-muted"
          >
            {label}
            <Input
              type="date"
              name={name}
              defaultValue={values[name] ?? ""}
              className="h-8 w-40 grow sm:w-36"
            />
          </label>
        ))}
        <Button size="sm" type="submit">
          Search
        </Button>
        {isFiltered && (
          <Button size="sm" variant="ghost" onClick={() => setValues(null)}>
            Clear filters
          </Button>
        )}
      </Form>
      <div className="grid grid-cols-2 gap-2 md:grid-cols-5">
        {choicesOf(facets.data).map(([name, label, options]) => {
          const chosen = values[name] ?? "";
          return (
            <Select
              key={name}
              size="sm"
              aria-label={label}
              value={chosen}
              onChange={({ target }) => setValues({ [name]: target.value || null })}
            >
              <option value="">Any {label.toLowerCase()}</option>
              {chosen && !options.some(([value]) => value === chosen) && <option>{chosen}</option>}
              {options.map(([value, text]) => (
                <option key={value} value={value}>
                  {text}
                </option>
              ))}
            </Select>
          );
        })}
      </div>
    </search>
  );
}
