import type { ReactNode } from "react";
import { formatDollars } from "@/lib/format";

interface CostFiguresProps {
  /** Its label and its value. */
  calls: [string, string];
  cost: string;
  budgetLeftUsd: number | null;
  /** How the figures come about. */
  children: ReactNode;
}

export function formatEstimate(costUsd: number | null): string {
  return costUsd === null ? "Unknown" : `About ${formatDollars(costUsd)}`;
}

export function CostFigures({ calls, cost, budgetLeftUsd, children }: CostFiguresProps) {
  const figures = [
    calls,
    ["Estimated cost", cost],
    ["Budget left", budgetLeftUsd === null ? "No limit" : formatDollars(budgetLeftUsd)],
  ];
  return (
    <div className="rounded-lg bg-subtle px-3.5 py-3">
      <dl className="grid gap-x-4 gap-y-1 sm:grid-cols-3">
        {figures.map(([label, value]) => (
          <div key={label} className="flex items-baseline justify-between gap-x-4 sm:block">
            <dt className="text-muted text-xs">{label}</dt>
            <dd className="font-semibold tabular-nums sm:text-base">{value}</dd>
          </div>
        ))}
      </dl>
      <p className="mt-2 text-muted text-xs leading-normal">{children}</p>
    </div>
  );
}
