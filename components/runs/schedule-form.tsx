import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Form } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import type { EngineStatus } from "@/lib/runs/run-schema";
import { CostEstimate } from "./cost-estimate";
import { EngineChoice } from "./engine-choice";
import { SamplesField } from "./samples-field";
import { ScheduleChoice } from "./schedule-choice";
import { usableEngines } from "./use-engines";
import { useRunEstimate } from "./use-run-estimate";

export function ScheduleForm({ statuses, onSaved }: { statuses: EngineStatus[]; onSaved(): void }) {
  const { site } = useSite();
  const refresh = useRefreshSite();
  const [schedule, setSchedule] = useState(site.schedule);
  const [wanted, setWanted] = useState(site.engines);
  const [samples, setSamples] = useState(site.samples);
  const engines = usableEngines(statuses, wanted);
  const estimate = useRunEstimate(engines, samples);
  const isOn = schedule !== "off";
  const save = useMutation({
    mutationFn: () =>
      api.patch(`/sites/${site.id}`, isOn ? { schedule, samples, engines: wanted } : { schedule }),
    async onSuccess() {
      await refresh();
      toast.success("Schedule saved");
      onSaved();
    },
  });

  return (
    <Form onSubmit={() => save.mutate()} className="space-y-5">
      <ScheduleChoice
        label="How often"
        value={schedule}
        onValueChange={setSchedule}
        estimate={engines.length > 0 ? estimate.data : undefined}
      />
      {isOn && (
        <>
          <EngineChoice statuses={statuses} value={engines} onValueChange={setWanted} />
          <SamplesField value={samples} onValueChange={setSamples} />
          {engines.length > 0 && <CostEstimate query={estimate} />}
        </>
      )}
      {save.error && <Notice tone="bad">{save.error.message}</Notice>}
      <DialogFooter>
        <DialogClose />
        <Button
          type="submit"
          variant="primary"
          loading={save.isPending}
          disabled={isOn && engines.length === 0}
        >
          Save schedule
        </Button>
      </DialogFooter>
    </Form>
  );
}
