import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { CostFigures, formatEstimate } from "@/components/runs/cost-figures";
import { useSite } from "@/components/sites/site-context";
import { Notice } from "@/components/ui/notice";
import type { AuditEstimate } from "@/lib/audits/audit-schema";
import { signalLabel } from "@/lib/audits/catalog";
import { engineLabel } from "@/lib/engines/catalog";
import { formatCount } from "@/lib/format";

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
  return calls === 0 ? "Nothing" : formatEstimate(costUsd);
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
