"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { ArrowLeft, Telescope } from "lucide-react";
import { useState } from "react";
import { api } from "@/components/api/client";
import { stepPath } from "@/components/first-run/steps";
import { useSite } from "@/components/sites/site-context";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import type { Proposal } from "@/lib/candidates/candidate-schema";
import { ImportCard } from "./import-card";
import { ProposalCard } from "./proposal-card";
import { SearchConsoleCard } from "./search-console-card";

export function DiscoverView({ isFirstRun }: { isFirstRun: boolean }) {
  const { site, canEdit } = useSite();
  const [monthlyUsd, setMonthlyUsd] = useState<number>();
  const proposal = useQuery({
    queryKey: ["sites", site.id, "proposal", monthlyUsd],
    queryFn: () => api.get<Proposal>(`/sites/${site.id}/candidates/proposal`, { monthlyUsd }),
    placeholderData: keepPreviousData,
  });
  const keywordsPath = isFirstRun ? stepPath(site.id, "keywords") : `/sites/${site.id}/keywords`;
  return (
    <div className="space-y-5">
      <PageHeader
        title="Find keywords"
        description="Start from what people really search for. Nothing is spent until you track a keyword."
        actions={
          isFirstRun && (
            <ButtonLink href={keywordsPath}>
              <ArrowLeft />
              Back to set-up
            </ButtonLink>
          )
        }
      />
      {canEdit && (
        <div className="grid gap-5 lg:grid-cols-2">
          <ImportCard />
          {!site.isSample && <SearchConsoleCard />}
        </div>
      )}
      <QueryState query={proposal} loading={<Skeleton className="h-96 rounded-lg" />}>
        {(data) =>
          data.counts.open + data.counts.setAside > 0 ? (
            <ProposalCard proposal={data} onLimit={setMonthlyUsd} keywordsPath={keywordsPath} />
          ) : (
            <Card>
              <EmptyState
                icon={Telescope}
                title="No candidates to choose from"
                description={
                  canEdit
                    ? "Import a file or connect Search Console. The searches are ranked, near-duplicates are merged, and you get a proposal that fits your budget."
                    : "An owner or an editor of this workspace can import search data."
                }
              />
            </Card>
          )
        }
      </QueryState>
    </div>
  );
}
