import { useMutation } from "@tanstack/react-query";
import { Play } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { api } from "@/components/api/client";
import { SamplesField } from "@/components/runs/samples-field";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Form } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import type { Audit } from "@/lib/audits/audit-schema";
import { MAX_RUNS, MAX_SITEMAP_PAGES } from "@/lib/audits/catalog";
import { EstimateFigures, useAuditEstimate } from "./audit-estimate";
import { useAuditHistory } from "./use-audits";

function AuditForm() {
  const { site } = useSite();
  const router = useRouter();
  const refresh = useRefreshSite();
  const [nRuns, setRuns] = useState(1);
  const estimate = useAuditEstimate(nRuns);
  const start = useMutation({
    mutationFn: () => api.post<Audit>(`/sites/${site.id}/audits`, { nRuns }),
    onSuccess({ id }) {
      refresh();
      router.push(`/sites/${site.id}/audits/${id}`);
    },
  });

  return (
    <Form onSubmit={() => start.mutate()} className="space-y-4">
      <QueryState query={estimate} loading={<Skeleton className="h-44 rounded-lg" />}>
        {(data) => (
          <>
            {data.engine && <SamplesField value={nRuns} max={MAX_RUNS} onValueChange={setRuns} />}
            <EstimateFigures estimate={data} />
          </>
        )}
      </QueryState>
      {start.error && <Notice tone="bad">{start.error.message}</Notice>}
      <DialogFooter>
        <DialogClose />
        <Button
          type="submit"
          variant="primary"
          disabled={!estimate.data}
          loading={start.isPending || start.isSuccess}
        >
          Start audit
        </Button>
      </DialogFooter>
    </Form>
  );
}

export function AuditNowButton() {
  const { site, canEdit } = useSite();
  const isRunning = useAuditHistory().data?.[0]?.endedAt === null;
  if (!canEdit || site.isSample) return null;
  return (
    <Dialog
      title="Audit now"
      description={`Reads ${site.url} and up to ${MAX_SITEMAP_PAGES} pages from its sitemap.`}
      trigger={
        <Button variant="primary" disabled={isRunning}>
          <Play />
          {isRunning ? "Auditing…" : "Audit now"}
        </Button>
      }
    >
      <AuditForm />
    </Dialog>
  );
}
