import { useMutation } from "@tanstack/react-query";
import { Wallet } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Card, CardFooter, CardHeader } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { Notice } from "@/components/ui/notice";
import { SegmentedControl } from "@/components/ui/segmented-control";
import type { Proposal } from "@/lib/candidates/candidate-schema";
import { formatCount, formatDollars, plural } from "@/lib/format";
import type { Keyword } from "@/lib/keywords/keyword-schema";
import { CandidateBrowser } from "./candidate-browser";
import { CandidateTable } from "./candidate-table";
import { PlanSummary } from "./plan-summary";
import { useSelection } from "./use-selection";

interface ProposalCardProps {
  proposal: Proposal;
  onLimit(monthlyUsd: number): void;
  /** Where the person goes once the keywords are tracked. */
  keywordsPath: string;
}

function AcceptBar({
  ids,
  plan,
  keywordsPath,
}: {
  ids: string[];
  plan: Proposal["plan"];
  keywordsPath: string;
}) {
  const { site } = useSite();
  const router = useRouter();
  const refresh = useRefreshSite();
  const accept = useMutation({
    mutationFn: () => api.post<{ data: Keyword[] }>(`/sites/${site.id}/candidates/accept`, { ids }),
    onSuccess({ data }) {
      toast.success(`${plural(data.length, "keyword")} now tracked`);
      router.push(keywordsPath);
      refresh();
    },
  });
  const costUsd = ids.length * plan.keywordUsd;
  const overUsd = plan.committedUsd + costUsd - plan.limitUsd;
  return (
    <CardFooter className="sticky bottom-0 justify-between rounded-b-lg bg-surface">
      {accept.error && (
        <Notice tone="bad" className="basis-full">
          {accept.error.message}
        </Notice>
      )}
      <p aria-live="polite" className="flex-1 basis-32 text-[13px]">
        {ids.length === 0 ? (
          <span className="text-muted">Tick the keywords to track.</span>
        ) : (
          <>
            Adds about <span className="font-semibold tabular-nums">{formatDollars(costUsd)}</span> a month
            {overUsd > 0 && <span className="text-warn">, {formatDollars(overUsd)} over the limit</span>}
          </>
        )}
      </p>
      <Button
        variant="primary"
        disabled={ids.length === 0}
        loading={accept.isPending || accept.isSuccess}
        onClick={() => accept.mutate()}
      >
        Track {ids.length > 0 ? plural(ids.length, "keyword") : "keywords"}
      </Button>
    </CardFooter>
  );
}

function ClearButton() {
  const { site } = useSite();
  const refresh = useRefreshSite();
  return (
    <ConfirmDialog
      title="Clear all candidates?"
      description="Tracked keywords stay. You can import the same files again, and a sync brings back those of Search Console."
      confirmLabel="Clear candidates"
      onConfirm={() => api.delete(`/sites/${site.id}/candidates`).then(refresh)}
      trigger={
        <Button size="sm" variant="ghost">
          Clear
        </Button>
      }
    />
  );
}

export function ProposalCard({ proposal: { data, counts, plan }, onLimit, keywordsPath }: ProposalCardProps) {
  const { canEdit } = useSite();
  const [view, setView] = useState<"proposed" | "all" | "aside">(counts.open > 0 ? "proposed" : "aside");
  const selection = useSelection(data);
  return (
    <Card>
      <CardHeader
        title="Candidates"
        description="Ranked by how often they are searched, and by how close the searcher is to buying."
        className="border-b"
        actions={
          <>
            <SegmentedControl
              label="Candidates shown"
              value={view}
              onValueChange={setView}
              options={[
                { value: "proposed", label: `Proposed ${formatCount(data.length)}` },
                { value: "all", label: `All ${formatCount(counts.open)}` },
                { value: "aside", label: `Set aside ${formatCount(counts.setAside)}` },
              ]}
            />
            {canEdit && <ClearButton />}
          </>
        }
      />
      {view === "proposed" ? (
        <>
          <PlanSummary plan={plan} onLimit={onLimit} />
          {data.length > 0 ? (
            <CandidateTable label="Proposed keywords" candidates={data} selection={selection} />
          ) : (
            <EmptyState
              icon={Wallet}
              title={counts.open > 0 ? "No room for another keyword" : "Nothing left to propose"}
              description={
                counts.open > 0
                  ? "Raise the monthly amount, or choose keywords yourself under All."
                  : "The remaining candidates are set aside. Import more, or choose among those."
              }
            />
          )}
        </>
      ) : (
        <CandidateBrowser key={view} setAside={view === "aside"} selection={selection} />
      )}
      {canEdit && <AcceptBar ids={[...selection.ids]} plan={plan} keywordsPath={keywordsPath} />}
    </Card>
  );
}
