"use client";

import { Hourglass } from "lucide-react";
import { useFiltered } from "@/components/filters/filter-context";
import { NoMatches } from "@/components/filters/no-matches";
import { Report } from "@/components/filters/report";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import type { Comparison } from "@/lib/changes/change-schema";
import type { Periods } from "@/lib/changes/periods";
import { formatDays } from "@/lib/format";
import { EarlierPeriodFilter } from "./earlier-period-filter";
import { EngineVerdicts } from "./engine-verdicts";
import { MovedQueries } from "./moved-queries";
import { Planner } from "./planner";
import { Timeline } from "./timeline";
import { ALL_DAYS, useMarkers } from "./use-markers";
import { useNothingEarlier } from "./use-nothing-earlier";
import { toDateParams, usePeriods } from "./use-periods";

function NothingEarlier() {
  const { next, ...words } = useNothingEarlier();
  return (
    <Card>
      <EmptyState
        icon={Hourglass}
        {...words}
        actions={<ButtonLink href={next.href}>{next.label}</ButtonLink>}
      />
    </Card>
  );
}

function Compared({ periods }: { periods: Periods }) {
  const dates = toDateParams(periods);
  const query = useFiltered<Comparison>("/compare", { ...ALL_DAYS, ...dates });
  const span = { from: dates.beforeFrom, to: dates.afterTo };
  const { markers } = useMarkers(span);
  return (
    <Loaded query={query} skeleton="h-96" className="space-y-4">
      {(comparison) =>
        comparison.data.length === 0 ? (
          <NoMatches />
        ) : (
          <>
            {comparison.data.some(({ before }) => before.allChecks > 0) ? (
              <EngineVerdicts comparison={comparison} markers={markers} />
            ) : (
              <NothingEarlier />
            )}
            {comparison.overall.difference !== null && <MovedQueries periods={periods} />}
            <Card>
              <Timeline period={span} />
            </Card>
            <Planner />
          </>
        )
      }
    </Loaded>
  );
}

function ChosenPeriods() {
  const periods = usePeriods();
  const { before, after } = periods;
  if (before.from <= before.to && before.to < after.from) return <Compared periods={periods} />;
  return (
    <Notice tone="warn" title="These periods cannot be compared">
      The earlier period must start before it ends, and end before the later one ({formatDays(after)}) begins.
    </Notice>
  );
}

export function Changes() {
  return (
    <>
      <PageHeader title="Changes" description="Did you improve, or did the model change?" />
      <Report filters={<EarlierPeriodFilter />}>
        <ChosenPeriods />
      </Report>
    </>
  );
}
