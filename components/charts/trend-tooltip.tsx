import { listEngines } from "@/components/runs/describe-run";
import {
  formatCount,
  formatDay,
  formatDays,
  formatInterval,
  formatPercent,
  formatRange,
  plural,
} from "@/lib/format";
import { MarkerIcon } from "./marker-icon";
import { type ChartMarker, describeMarker, markerKey } from "./markers";
import type { ChartPoint, TrendRow } from "./trend-rows";

function PointFacts({ point }: { point: ChartPoint }) {
  const { clusteredCi, missingEngines = [] } = point;
  return (
    <>
      <p>
        <span className="font-semibold">{formatPercent(point.rate)}</span>, {formatCount(point.cited)} of{" "}
        {plural(point.checks, "answer")}
      </p>
      <p className="text-muted">~indicative {formatRange(point)}</p>
      <p className="text-muted">Questions like these: {formatInterval(clusteredCi)}</p>
      {missingEngines.length > 0 && (
        <p className="text-warn">No answers from {listEngines(missingEngines)}</p>
      )}
      <p className="wrap-anywhere mt-1 line-clamp-4 font-mono text-[11px] text-muted">
        {point.modelPins.join(", ")}
      </p>
    </>
  );
}

export function TrendTooltip({
  row,
  markers,
}: {
  row: TrendRow | undefined;
  markers: readonly ChartMarker[];
}) {
  if (!row) return null;
  const { day, point } = row;
  return (
    <div role="status" className="max-w-64 rounded-lg border bg-surface px-3 py-2 text-[13px] shadow-overlay">
      <p className="text-muted text-xs">
        {point ? formatDays({ from: point.day, to: point.lastDay }) : formatDay(day)}
      </p>
      {point ? <PointFacts point={point} /> : <p>No answers on this day</p>}
      {markers
        .filter((marker) => marker.day === day)
        .map((marker) => (
          <p key={markerKey(marker)} className="wrap-anywhere mt-1.5 flex gap-1.5 border-t pt-1.5">
            <MarkerIcon kind={marker.kind} />
            {formatDay(day, { year: false })}: {describeMarker(marker).title}
          </p>
        ))}
    </div>
  );
}
