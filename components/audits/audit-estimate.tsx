import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { CostFigures } from "@/components/runs/cost-figures";
import { useSite } from "@/components/sites/site-context";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Select } from "@/components/ui/select";
import type { AuditEstimate } from "@/lib/audits/audit-schema";
import { MAX_RUNS, signalLabel } from "@/lib/audits/catalog";
import { engineLabel } from "@/lib/engines/catalog";
import { formatCount, formatDollars, plural } from "@/lib/format";

const CHOICES = Array.from({ length: MAX_RUNS }, (_, index) => index + 1);

export function useAuditEstimate(nRuns: number) {
  const { site } = useSite();
  return useQuery({
    queryKey: ["sites", site.id, "audit-estimate", nRuns],
    queryFn: () => api.get<AuditEstimate>(`/sites/${site.id}/audits/estimate`, { nRuns }),
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
}

export function describeAuditCost({ calls, costUsd }: AuditEstimate): string {
  if (calls === 0) return "Nothing";
  return costUsd === null ? "Unknown" : `About ${formatDollars(costUsd)}`;
}

interface RunsFieldProps {
  value: number;
  hint?: string;
  hidesLabel?: boolean;
  onValueChange(nRuns: number): void;
}

export function RunsField({ value, onValueChange, ...field }: RunsFieldProps) {
  return (
    <Field label="Samples per question" {...field}>
      <Select value={value} onChange={({ target }) => onValueChange(Number(target.value))} className="w-36">
        {CHOICES.map((nRuns) => (
          <option key={nRuns} value={nRuns}>
            {plural(nRuns, "sample")}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function EstimateFigures({ estimate }: { estimate: AuditEstimate }) {
  const { engine, model, calls, costUsd, budgetLeftUsd, skipped } = estimate;
  if (!engine)
    return (
      <Notice>
        No engine is configured, so this audit reads the site and asks no model. It costs nothing.
      </Notice>
    );
  return (
    <div aria-live="polite" className="space-y-2">
      <CostFigures
        calls={["Model calls", formatCount(calls)]}
        cost={describeAuditCost(estimate)}
        budgetLeftUsd={budgetLeftUsd}
      >
        Asks {engineLabel(engine)} (<span className="wrap-anywhere font-mono">{model}</span>), without web
        search.
      </CostFigures>
      {skipped.map(({ id, found, fix }) => (
        <Notice key={id} title={`“${signalLabel(id)}” will not be measured`}>
          {found} {fix}
        </Notice>
      ))}
      {budgetLeftUsd !== null && (budgetLeftUsd === 0 || (costUsd ?? 0) > budgetLeftUsd) && (
        <Notice tone="warn">
          This month's budget will not cover all the calls. The site is still read and scored.
        </Notice>
      )}
    </div>
  );
}
