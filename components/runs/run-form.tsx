import { useMutation } from "@tanstack/react-query";
import { Play, Search } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "@/components/api/client";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { DialogFooter } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { Form } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import type { EngineStatus, Run } from "@/lib/runs/run-schema";
import { CostEstimate } from "./cost-estimate";
import { EngineChoice } from "./engine-choice";
import { SamplesField } from "./samples-field";
import { ScheduleChoice } from "./schedule-choice";
import { usableEngines } from "./use-engines";
import { useRunEstimate } from "./use-run-estimate";

interface RunFormProps {
  statuses: EngineStatus[];
  /** Also offers to repeat the run, with the same choices. */
  offersSchedule?: boolean;
  /** The button beside "Start run". */
  otherAction: ReactNode;
  /** What is offered in place of the form when there is no question. */
  nothingToAskActions: ReactNode;
  onStarted(): void;
}

export function RunForm({
  statuses,
  offersSchedule,
  otherAction,
  nothingToAskActions,
  onStarted,
}: RunFormProps) {
  const { site } = useSite();
  const refresh = useRefreshSite();
  const [wanted, setWanted] = useState(site.engines);
  const [samples, setSamples] = useState(site.samples);
  const [schedule, setSchedule] = useState(site.schedule);
  const engines = usableEngines(statuses, wanted);
  const estimate = useRunEstimate(engines, samples);
  const start = useMutation({
    async mutationFn() {
      if (offersSchedule) await api.patch(`/sites/${site.id}`, { schedule, samples, engines: wanted });
      return api.post<Run>(`/sites/${site.id}/runs`, { engines, samples });
    },
    onSuccess() {
      refresh();
      onStarted();
    },
  });

  if (estimate.data?.queries === 0) {
    return (
      <EmptyState
        icon={Search}
        title="There is nothing to ask yet"
        description="Add a keyword, or switch on one of its phrasings."
        className="py-8"
        actions={nothingToAskActions}
      />
    );
  }
  return (
    <Form onSubmit={() => start.mutate()} className="space-y-5">
      <EngineChoice statuses={statuses} value={engines} onValueChange={setWanted} />
      <SamplesField value={samples} onValueChange={setSamples} />
      {engines.length > 0 && <CostEstimate query={estimate} />}
      {offersSchedule && (
        <ScheduleChoice
          label="Repeat this run"
          value={schedule}
          onValueChange={setSchedule}
          estimate={estimate.data}
        />
      )}
      {start.error && <Notice tone="bad">{start.error.message}</Notice>}
      <DialogFooter>
        {otherAction}
        <Button
          type="submit"
          variant="primary"
          loading={start.isPending}
          disabled={engines.length === 0 || !estimate.data || estimate.data.budgetLeftUsd === 0}
        >
          <Play />
          Start run
        </Button>
      </DialogFooter>
    </Form>
  );
}
