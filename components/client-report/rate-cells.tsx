import { RangeBar } from "@/components/figures/range-bar";
import { Td, Th } from "@/components/ui/table";
import { formatCount, formatPercent, formatRange } from "@/lib/format";
import type { Rate } from "@/lib/trends/trend-schema";

export function RateHeadings({ label, barWidth = "w-1/5" }: { label: string; barWidth?: string }) {
  return (
    <>
      <Th className={`${barWidth} max-sm:hidden`}>
        <span className="sr-only">Bar</span>
      </Th>
      <Th numeric>{label}</Th>
      <Th numeric>95% range</Th>
      <Th numeric className="max-sm:hidden">
        Answers
      </Th>
    </>
  );
}

/** Paper has no hover, so the range and the count have columns of their own. */
export function RateCells({ rate, color }: { rate: Rate; color: string }) {
  return (
    <>
      <Td className="max-sm:hidden">{rate.checks > 0 && <RangeBar rate={rate} color={color} />}</Td>
      <Td numeric className="font-semibold">
        {formatPercent(rate.rate)}
      </Td>
      <Td numeric className="text-muted">
        {rate.checks > 0 && formatRange(rate)}
      </Td>
      <Td numeric className="text-muted max-sm:hidden">
        {formatCount(rate.cited)} of {formatCount(rate.checks)}
      </Td>
    </>
  );
}
