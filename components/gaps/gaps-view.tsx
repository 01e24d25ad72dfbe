"use client";

import { CircleCheck } from "lucide-react";
import { ExportButton } from "@/components/exports/export-button";
import { useFiltered } from "@/components/filters/filter-context";
import { NoMatches } from "@/components/filters/no-matches";
import { Report } from "@/components/filters/report";
import { useFilteredPages } from "@/components/filters/use-filtered-pages";
import { useSite } from "@/components/sites/site-context";
import { ButtonLink } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loaded } from "@/components/ui/loaded";
import { PageHeader } from "@/components/ui/page-header";
import { ShowMore } from "@/components/ui/show-more";
import type { Gap } from "@/lib/gaps/gap-schema";
import type { Summary } from "@/lib/trends/trend-schema";
import { GapChecksCard } from "./gap-checks-card";
import { GapRow } from "./gap-row";

const PAGE_SIZE = 20;

/** No gap is good news only where there are competitors to look for and answers to look in. */
function NoGaps() {
  const { site, canEdit } = useSite();
  const summary = useFiltered<Summary>("/summary");
  if (site.competitors.length === 0) {
    return (
      <Card>
        <EmptyState
          title="Name your competitors first"
          description="They are then looked for in the answers that you have already, at no cost."
          actions={
            canEdit && (
              <ButtonLink href={`/sites/${site.id}/settings#competitors`}>Add competitors</ButtonLink>
            )
          }
        />
      </Card>
    );
  }
  return (
    <Loaded query={summary} skeleton="h-56">
      {({ checks }) =>
        checks === 0 ? (
          <NoMatches />
        ) : (
          <Card>
            <EmptyState
              icon={CircleCheck}
              title="No gaps"
              description={`Wherever the latest answers name a competitor, they name ${site.name} too. Track more keywords to look further.`}
            />
          </Card>
        )
      }
    </Loaded>
  );
}

function GapList() {
  const pages = useFilteredPages<Gap>("/gaps", { limit: PAGE_SIZE });
  return (
    <Loaded query={pages} skeleton="h-96">
      {(gaps) =>
        gaps.length === 0 ? (
          <NoGaps />
        ) : (
          <Card>
            <CardHeader
              title="Open gaps"
              description="From each question's latest answers in this period, the most missed first. Another run may differ."
              actions={<ExportButton table="gaps" />}
              className="border-b"
            />
            <ul aria-label="Gaps" className="divide-y">
              {gaps.map((gap, index) => (
                <GapRow key={gap.id} gap={gap} startsOpen={index === 0} />
              ))}
            </ul>
            <ShowMore pages={pages} />
          </Card>
        )
      }
    </Loaded>
  );
}

export function GapsView() {
  const { site } = useSite();
  return (
    <div className="space-y-5">
      <PageHeader
        title="Competitor gaps"
        description={`The questions on which an engine names a competitor and leaves out ${site.name}.`}
      />
      <Report>
        <GapList />
      </Report>
      <GapChecksCard />
    </div>
  );
}
