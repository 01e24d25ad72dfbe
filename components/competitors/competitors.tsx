"use client";

import { Users } from "lucide-react";
import { useFiltered } from "@/components/filters/filter-context";
import { NoMatches } from "@/components/filters/no-matches";
import { Report } from "@/components/filters/report";
import { useSite } from "@/components/sites/site-context";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loaded } from "@/components/ui/loaded";
import { PageHeader } from "@/components/ui/page-header";
import type { CompetitorRanking } from "@/lib/insights/insight-schema";
import { Ranking } from "./ranking";
import { Suggestions } from "./suggestions";
import { VoiceTrends } from "./voice-trends";

function NoCompetitors() {
  const { canEdit } = useSite();
  return (
    <Card>
      <EmptyState
        icon={Users}
        title="No competitors yet"
        description={
          canEdit
            ? "Track a brand from the suggestions below, or press “Edit competitors”. Past answers are read again for it, at no cost."
            : "An owner or an editor of this workspace can add them."
        }
      />
    </Card>
  );
}

function Figures() {
  const query = useFiltered<CompetitorRanking>("/competitors");
  return (
    <Loaded query={query} skeleton="h-96" className="space-y-4">
      {(ranking) => {
        if (!ranking.data[0]?.checks) return <NoMatches />;
        const hasCompetitors = ranking.data.length > 1;
        return (
          <>
            {hasCompetitors ? <Ranking ranking={ranking} /> : <NoCompetitors />}
            {hasCompetitors && <VoiceTrends />}
            <Suggestions />
          </>
        );
      }}
    </Loaded>
  );
}

export function Competitors() {
  const { site, canEdit } = useSite();
  return (
    <>
      <PageHeader
        title="Competitors"
        description="Who engines name when they answer your customers' questions."
        actions={
          canEdit && <ButtonLink href={`/sites/${site.id}/settings#competitors`}>Edit competitors</ButtonLink>
        }
      />
      <Report>
        <Figures />
      </Report>
    </>
  );
}
