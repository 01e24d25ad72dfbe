import { useQuery } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { StatFrame } from "@/components/figures/stat";
import type { Spend } from "@/lib/budget/spend-schema";
import { formatDollars, NO_VALUE } from "@/lib/format";
import type { Summary } from "@/lib/trends/trend-schema";

function describeMonth({ usedUsd, budgetUsd }: Spend): string {
  return `Workspace this month: ${formatDollars(usedUsd)}${budgetUsd === null ? "" : ` of ${formatDollars(budgetUsd)}`}`;
}

export function SpendStat({ summary: { origin, costUsd, checks } }: { summary: Summary }) {
  const isPaid = origin === "api";
  const { data: spend } = useQuery({
    // Under "sites", so that the end of a run refreshes it.
    queryKey: ["sites", "spend", checks],
    queryFn: () => api.get<Spend>("/workspace/spend"),
    enabled: isPaid,
  });
  const mayBeUnknown = costUsd === 0 && (spend?.unpricedCalls ?? 0) > 0;
  return (
    <StatFrame
      label="Spend"
      meaning="What the answers behind these figures cost, where their price is known. The workspace's month counts every call of every site, as its budget does."
      value={isPaid ? formatDollars(mayBeUnknown ? null : costUsd) : NO_VALUE}
    >
      <p className="text-muted text-xs">
        {isPaid ? spend && describeMonth(spend) : "No call was made for these answers"}
      </p>
    </StatFrame>
  );
}
