import { useMutation } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { ProgressNotice } from "@/components/ui/progress-notice";
import { showError } from "@/components/ui/show-error";
import { formatDollars } from "@/lib/format";
import type { Run } from "@/lib/runs/run-schema";
import { describeOutcome, endedChecks, isAskingGaps, listEngines, plannedChecks } from "./describe-run";

export function RunProgressNotice({ run }: { run: Run }) {
  const { canEdit } = useSite();
  const cancel = useMutation({
    mutationFn: () => api.post<Run>(`/runs/${run.id}/cancel`),
    onSuccess: useRefreshSite(),
    onError: showError,
  });
  const isCancelling = run.status === "cancelling";
  const cost = run.costUsd ? ` · ${formatDollars(run.costUsd)} so far` : "";
  return (
    <ProgressNotice
      title={
        isCancelling
          ? "Cancelling: waiting for calls already sent"
          : isAskingGaps(run)
            ? "Asking competitor gaps again"
            : `Asking ${listEngines(run.engines)}${run.bridge ? "'s old and new model" : ""}`
      }
      detail={describeOutcome(run) + cost}
      value={endedChecks(run)}
      max={plannedChecks(run)}
      action={
        canEdit && (
          <Button
            size="sm"
            loading={cancel.isPending}
            disabled={isCancelling}
            onClick={() => cancel.mutate()}
          >
            Cancel run
          </Button>
        )
      }
    />
  );
}
