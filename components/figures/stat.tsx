import type { ReactNode } from "react";
import { InfoPopover } from "@/components/ui/info-popover";
import { NO_VALUE } from "@/lib/format";
import { type Basis, IndicativeBadge } from "./indicative-badge";

interface StatFrameProps {
  label: string;
  meaning: string;
  value: string;
  children?: ReactNode;
}

/** A figure that came from no model. */
export function StatFrame({ label, meaning, value, children }: StatFrameProps) {
  return (
    <div className="min-w-0">
      <div className="flex items-center gap-1 text-[13px] text-muted">
        {label}
        <InfoPopover label={`About ${label.toLowerCase()}`}>{meaning}</InfoPopover>
      </div>
      <div className="mt-0.5 mb-1 font-semibold text-xl tabular-nums tracking-tight">{value}</div>
      {children}
    </div>
  );
}

export function Stat({ range, basis, children, ...frame }: StatFrameProps & { range: string; basis: Basis }) {
  return (
    <StatFrame {...frame}>
      {frame.value !== NO_VALUE && <IndicativeBadge range={range} basis={basis} />}
      {children}
    </StatFrame>
  );
}
