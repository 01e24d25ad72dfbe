"use client";

import { useQueryStates } from "nuqs";
import type { ReactNode } from "react";
import { ORIGIN_LABELS } from "@/components/figures/labels";
import { NoAnswersYet } from "@/components/first-run/no-answers-yet";
import { Loaded } from "@/components/ui/loaded";
import { today } from "@/lib/days";
import { FilterBar } from "./filter-bar";
import { FilterContext } from "./filter-context";
import { FILTER_PARSERS } from "./filter-params";
import { resolveFilter } from "./resolve-filter";
import { useCoverage } from "./use-coverage";

interface ReportProps {
  /** The page's own filters, shown in the bar. */
  filters?: ReactNode;
  /** For a page that covers all of the site's history. */
  hidesDates?: boolean;
  children: ReactNode;
}

/** The frame of every page that shows figures: the filter bar, and the note on what the figures measure. */
export function Report({ filters, hidesDates, children }: ReportProps) {
  const [params] = useQueryStates(FILTER_PARSERS);
  const coverage = useCoverage();
  return (
    <Loaded query={coverage} skeleton="h-96">
      {({ data: [first, ...others] }) => {
        if (!first) return <NoAnswersYet />;
        const resolved = resolveFilter(params, [first, ...others], today());
        return (
          <FilterContext value={resolved}>
            <FilterBar origins={[first, ...others]} hidesDates={hidesDates}>
              {filters}
            </FilterBar>
            <div className="space-y-4">{children}</div>
            <p className="mt-5 text-muted text-xs">
              {ORIGIN_LABELS[resolved.filter.origin].meaning} Days are UTC.
            </p>
          </FilterContext>
        );
      }}
    </Loaded>
  );
}
