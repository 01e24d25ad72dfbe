"use client";

import { SearchX } from "lucide-react";
import { ExportButton } from "@/components/exports/export-button";
import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { Report } from "@/components/filters/report";
import { SearchBox, useSearchText } from "@/components/filters/search-box";
import { useFilteredPages } from "@/components/filters/use-filtered-pages";
import { WithAnswers } from "@/components/filters/with-answers";
import { useSite } from "@/components/sites/site-context";
import { Card, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loaded } from "@/components/ui/loaded";
import { PageHeader } from "@/components/ui/page-header";
import { ShowMore } from "@/components/ui/show-more";
import { formatPercent, formatRange, plural } from "@/lib/format";
import type { QueryFigures } from "@/lib/insights/insight-schema";
import type { Summary } from "@/lib/trends/trend-schema";
import { SortSelect, useQuerySort } from "./query-sort";
import { QueryTable } from "./query-table";

function QueryCard({ summary }: { summary: Summary }) {
  const { site } = useSite();
  const search = useSearchText();
  const [sort] = useQuerySort();
  const pages = useFilteredPages<QueryFigures>("/queries", { ...sort, search });
  const engines = summary.byEngine.filter(({ checks }) => checks > 0).map(({ engine }) => engine);
  return (
    <Card className="overflow-hidden">
      <CardHeader
        className="border-b"
        title={`How often each engine names ${site.name}`}
        description={
          <>
            {formatPercent(summary.rate)} of {plural(summary.checks, "answer")} in all{" "}
            <IndicativeBadge range={formatRange(summary)} basis={summary} />
            {summary.failed > 0 && ` and ${plural(summary.failed, "failed check")} left out`}
          </>
        }
        actions={
          <>
            <span className="flex max-sm:basis-full">
              <SearchBox label="Search queries" />
            </span>
            <SortSelect engines={engines} />
            <ExportButton table="queries" params={{ ...sort, search }} />
          </>
        }
      />
      <Loaded query={pages} skeleton="m-4 h-80">
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState
              icon={SearchX}
              title="No query matches"
              description="Try fewer words, or a longer period."
            />
          ) : (
            <>
              <QueryTable rows={rows} engines={engines} />
              <ShowMore pages={pages} />
            </>
          )
        }
      </Loaded>
    </Card>
  );
}

export function Queries() {
  return (
    <>
      <PageHeader
        title="Queries"
        description="The questions on which you are strong, and those where you are missing. Each cell has its 95% range, and opens its answers."
      />
      <Report>
        <WithAnswers>{(summary) => <QueryCard summary={summary} />}</WithAnswers>
      </Report>
    </>
  );
}
