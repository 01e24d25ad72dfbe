import { Table, Td, Th } from "@/components/ui/table";
import { formatCount, formatDays, formatInterval, formatPercent, formatRange } from "@/lib/format";
import type { LinePoint } from "@/lib/trends/trend-schema";

/** A trend chart's numbers, newest first. */
export function TrendTable({ label, points }: { label: string; points: readonly LinePoint[] }) {
  return (
    <div className="[&>section]:max-h-72 [&>section]:overflow-y-auto">
      <Table label={label}>
        <thead className="sticky top-0 bg-surface">
          <tr>
            <Th>Date</Th>
            <Th numeric>Rate</Th>
            <Th numeric>95% range</Th>
            <Th numeric>Similar questions</Th>
            <Th numeric>Named</Th>
            <Th numeric>Answers</Th>
          </tr>
        </thead>
        <tbody>
          {points.toReversed().map((point) => (
            <tr key={point.day}>
              <Td className="whitespace-nowrap">{formatDays({ from: point.day, to: point.lastDay })}</Td>
              <Td numeric>{formatPercent(point.rate)}</Td>
              <Td numeric>{formatRange(point)}</Td>
              <Td numeric>{formatInterval(point.clusteredCi)}</Td>
              <Td numeric>{formatCount(point.cited)}</Td>
              <Td numeric>{formatCount(point.checks)}</Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}
