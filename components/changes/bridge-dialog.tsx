import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { GitCompareArrows } from "lucide-react";
import { useState } from "react";
import { api } from "@/components/api/client";
import { CostFigures, formatEstimate } from "@/components/runs/cost-figures";
import { SamplesField } from "@/components/runs/samples-field";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import type { Bridge, BridgeEstimate } from "@/lib/changes/bridge-schema";
import { DEFAULT_BRIDGE_SAMPLES } from "@/lib/changes/limits";
import { engineLabel } from "@/lib/engines/catalog";
import { formatCount, plural } from "@/lib/format";

const ACTIONS: Partial<Record<Bridge["status"], string>> = {
  not_run: "Run a bridge",
  running: "Running…",
  measured: "Add samples",
};

function Estimate({ estimate: { queries, calls, costUsd, budgetLeftUsd } }: { estimate: BridgeEstimate }) {
  return (
    <>
      <CostFigures
        calls={["Calls", formatCount(calls)]}
        cost={formatEstimate(costUsd)}
        budgetLeftUsd={budgetLeftUsd}
      >
        {plural(queries, "question")} × 2 models × {plural(queries > 0 ? calls / queries / 2 : 0, "sample")}.
      </CostFigures>
      {budgetLeftUsd !== null && (costUsd ?? 0) > budgetLeftUsd && (
        <Notice tone="warn">
          This is likely to cost more than is left this month. It stops when the budget is spent.
        </Notice>
      )}
    </>
  );
}

function BridgeForm({ engine, onStarted }: { engine: string; onStarted(): void }) {
  const { site } = useSite();
  const refresh = useRefreshSite();
  const [samples, setSamples] = useState(DEFAULT_BRIDGE_SAMPLES);
  const input = { engine, samples };
  const estimate = useQuery({
    queryKey: ["sites", site.id, "bridge-estimate", input],
    queryFn: () => api.get<BridgeEstimate>(`/sites/${site.id}/bridges/estimate`, input),
    placeholderData: keepPreviousData,
  });
  const start = useMutation({
    mutationFn: () => api.post(`/sites/${site.id}/bridges`, input),
    onSuccess() {
      onStarted();
      refresh();
    },
  });
  return (
    <div className="space-y-4">
      <SamplesField value={samples} onValueChange={setSamples} />
      <Loaded query={estimate} skeleton="h-26" className="space-y-2">
        {(data) => <Estimate estimate={data} />}
      </Loaded>
      {start.error && <Notice tone="bad">{start.error.message}</Notice>}
      <DialogFooter>
        <DialogClose />
        <Button
          variant="primary"
          disabled={!estimate.data}
          loading={start.isPending}
          onClick={() => start.mutate()}
        >
          Start bridge run
        </Button>
      </DialogFooter>
    </div>
  );
}

export function BridgeDialog({ bridge: { engine, oldPin, newPin, status } }: { bridge: Bridge }) {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      title={`Bridge ${engineLabel(engine)}'s two models`}
      description={`Asks ${oldPin} and ${newPin} the same questions today. These answers enter no rate.`}
      open={open}
      onOpenChange={setOpen}
      trigger={
        <Button
          size="sm"
          variant={status === "not_run" ? "primary" : "secondary"}
          disabled={status === "running"}
        >
          <GitCompareArrows />
          {ACTIONS[status] ?? "Try again"}
        </Button>
      }
    >
      <BridgeForm engine={engine} onStarted={() => setOpen(false)} />
    </Dialog>
  );
}
