"use client";

import { Plus, Search, Telescope } from "lucide-react";
import { useState } from "react";
import { RunNowButton } from "@/components/runs/run-now-button";
import { useSite } from "@/components/sites/site-context";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import type { Keyword } from "@/lib/keywords/keyword-schema";
import { AddKeywordsForm } from "./add-keywords-form";
import { ImportedQuestions } from "./imported-questions";
import { KeywordList } from "./keyword-list";
import { useTrackedKeywords } from "./use-keywords";

export function KeywordsView() {
  const { site, canEdit } = useSite();
  const tracked = useTrackedKeywords();
  const [isAdding, setAdding] = useState(false);
  const [justAdded, setJustAdded] = useState<Keyword[]>([]);
  return (
    <div className="space-y-5">
      <PageHeader
        title="Keywords"
        description="What the engines are asked, in the different ways that people word it."
        actions={
          canEdit && (
            <>
              <RunNowButton variant="secondary" />
              <ButtonLink href={`/sites/${site.id}/discover`}>
                <Telescope />
                Find keywords
              </ButtonLink>
              <Button variant="primary" onClick={() => setAdding(true)}>
                <Plus />
                Add keywords
              </Button>
            </>
          )
        }
      />
      <Dialog title="Add keywords" open={isAdding} onOpenChange={setAdding}>
        <AddKeywordsForm
          onAdded={(added) => {
            setJustAdded(added);
            setAdding(false);
          }}
        />
      </Dialog>
      <QueryState query={tracked} loading={<Skeleton className="h-96 rounded-lg" />}>
        {(keywords) =>
          keywords.length > 0 ? (
            <KeywordList keywords={keywords} justAdded={justAdded} linksToAnswers />
          ) : (
            <Card>
              <EmptyState
                icon={Search}
                title="No keywords yet"
                description={
                  canEdit
                    ? "Start with five to ten things that your buyers search for, such as “crm for dentists”."
                    : "An owner or an editor of this workspace can add them."
                }
                actions={canEdit && <Button onClick={() => setAdding(true)}>Add your first keywords</Button>}
              />
            </Card>
          )
        }
      </QueryState>
      {tracked.data && <ImportedQuestions />}
    </div>
  );
}
