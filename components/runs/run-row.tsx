import { Trash2 } from "lucide-react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Badge } from "@/components/ui/badge";
import { Button, ButtonLink } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { ProgressBar } from "@/components/ui/progress-bar";
import type { Tone } from "@/components/ui/tone";
import { formatDollars, formatMoment, plural } from "@/lib/format";
import type { Run } from "@/lib/runs/run-schema";
import {
  answersPath,
  describeOutcome,
  endedChecks,
  listEngines,
  plannedChecks,
  progressOf,
} from "./describe-run";
import { RunFailures } from "./run-failures";

const TRIGGERS: Record<Run["trigger"], string> = {
  manual: "Started by hand",
  schedule: "Scheduled",
  import: "From a file",
  sample: "Sample data",
  bridge: "Bridge between two models",
};

function statusOf(run: Run): [label: string, tone: Tone] {
  const { status, origin } = run;
  const { completed, failed } = progressOf(run);
  if (origin !== "api") return [origin === "imported" ? "Imported" : "Simulated", "neutral"];
  if (status === "running") return ["Running", "accent"];
  if (status === "cancelling") return ["Cancelling", "accent"];
  if (status === "cancelled") return ["Cancelled", "neutral"];
  if (failed === 0) return ["Finished", "good"];
  return completed > 0 ? ["Partly failed", "warn"] : ["Failed", "bad"];
}

function describeSpend({ costUsd, unpriced }: Run): string {
  if (costUsd === null) return unpriced > 0 ? "Cost unknown" : "";
  return `${unpriced > 0 ? "At least " : ""}${formatDollars(costUsd)}`;
}

function DeleteImportButton({ run }: { run: Run }) {
  const refresh = useRefreshSite();
  async function deleteImport() {
    await api.delete(`/runs/${run.id}`);
    await refresh();
    toast.success("Import deleted");
  }
  return (
    <ConfirmDialog
      trigger={
        <Button
          variant="ghost"
          size="icon"
          aria-label={`Delete the import of ${formatMoment(run.createdAt)}`}
        >
          <Trash2 className="size-3.5" />
        </Button>
      }
      title="Delete this import?"
      description={`Your figures will no longer count its ${plural(run.planned, "answer")}. You can import the file again later.`}
      confirmLabel="Delete import"
      onConfirm={deleteImport}
    />
  );
}

export function RunRow({ run }: { run: Run }) {
  const { canEdit } = useSite();
  const [status, tone] = statusOf(run);
  const samples = run.origin === "api" && run.samples > 1 ? ` · ${plural(run.samples, "sample")}` : "";
  return (
    <li className="px-4 py-3 text-[13px] sm:px-5">
      <div className="grid grid-cols-[minmax(0,1fr)_auto_auto] items-center gap-x-4 gap-y-1.5 md:grid-cols-[minmax(0,1fr)_13rem_5.5rem_7rem]">
        <div className="max-md:col-span-3">
          <p className="flex flex-wrap items-center gap-x-2 font-medium">
            <time dateTime={run.createdAt}>{formatMoment(run.createdAt)}</time>
            <Badge tone={tone}>{status}</Badge>
          </p>
          <p className="wrap-anywhere mt-0.5 line-clamp-2 text-muted text-xs">
            {TRIGGERS[run.trigger]} · {listEngines(run.engines)}
            {samples}
          </p>
        </div>
        <div className="tabular-nums">
          {describeOutcome(run)}
          {!run.endedAt && (
            <ProgressBar
              label="Checks done"
              value={endedChecks(run)}
              max={plannedChecks(run)}
              className="mt-1"
            />
          )}
        </div>
        <p className="text-right text-muted tabular-nums">{describeSpend(run)}</p>
        <div className="flex justify-end gap-1">
          {canEdit && run.origin === "imported" && <DeleteImportButton run={run} />}
          <ButtonLink
            href={answersPath(run)}
            prefetch={false}
            size="sm"
            aria-label={`Answers of ${formatMoment(run.createdAt)}`}
          >
            Answers
          </ButtonLink>
        </div>
      </div>
      {run.failures.length > 0 && <RunFailures run={run} />}
    </li>
  );
}
