import Link from "next/link";
import { useReportLink } from "@/components/filters/filter-context";
import { Badge } from "@/components/ui/badge";
import { cn } from "@/components/ui/cn";
import { EngineLabel } from "@/components/ui/engine-label";
import { Table } from "@/components/ui/table";
import { engineLabel } from "@/lib/engines/catalog";
import { formatCount, formatPercent, formatRange, NO_VALUE } from "@/lib/format";
import type { QueryFigures } from "@/lib/insights/insight-schema";
import type { Rate } from "@/lib/trends/trend-schema";
import { SortableTh } from "./query-sort";

/** The accent's share in the fill of a 100% cell. More would cost the text its contrast. */
const DEEPEST_TINT = 38;

interface RateCellProps {
  rate: Rate | undefined;
  /** The column's name, which a phone shows in the cell. */
  column: string;
  href: string;
  isTotal?: boolean;
}

function RateCell({ rate, column, href, isTotal }: RateCellProps) {
  if (!rate) {
    return (
      <td className="px-3 text-muted max-md:hidden">
        <span aria-hidden>{NO_VALUE}</span>
        <span className="sr-only">No answers</span>
      </td>
    );
  }
  const models = rate.modelPins.join(", ") || "model not named";
  return (
    <td className={cn("min-w-0 md:p-0.5 md:last:pr-3", isTotal && "max-md:col-span-2 md:pr-3")}>
      <Link
        href={href}
        prefetch={false}
        title={`~indicative: ${models}; prompt ${rate.promptVersions.join(", ")}. Another run may differ.`}
        className="block rounded-md px-2.5 py-1.5 tabular-nums ring-ink/10 ring-inset -outline-offset-2 hover:ring-1 hover:ring-accent"
        style={{
          background: `color-mix(in oklab, var(--color-accent-solid) ${(rate.rate ?? 0) * DEEPEST_TINT}%, var(--color-canvas))`,
        }}
      >
        <span className="flex items-baseline justify-between gap-2">
          <span className="truncate md:hidden">{column}</span>
          <span className="font-semibold">{formatPercent(rate.rate)}</span>
        </span>
        <span className="flex justify-between gap-2.5 whitespace-nowrap text-[11px] text-ink/75">
          <span>
            {formatCount(rate.cited)} of {formatCount(rate.checks)}
          </span>{" "}
          <span>{formatRange(rate)}</span>
        </span>
      </Link>
    </td>
  );
}

/** A grid of queries and engines on a wide screen. On a phone, each query has its cells beneath it. */
export function QueryTable({ rows, engines }: { rows: readonly QueryFigures[]; engines: readonly string[] }) {
  const link = useReportLink();
  const hasTotal = engines.length > 1;
  const answersOf = (queryId: string, engine?: string) =>
    link("/answers", { queryId, status: "completed", ...(engine && { engine }) });
  return (
    <Table label="Citation rate by query and engine" className="max-md:block">
      <thead className="max-md:hidden">
        <tr>
          <SortableTh column={{ sort: "query", sortEngine: null }}>Query</SortableTh>
          {hasTotal && (
            <SortableTh column={{ sort: "rate", sortEngine: null }} className="w-36">
              All engines
            </SortableTh>
          )}
          {engines.map((engine) => (
            <SortableTh
              key={engine}
              column={{ sort: "rate", sortEngine: hasTotal ? engine : null }}
              className="w-32"
            >
              <EngineLabel engine={engine} />
            </SortableTh>
          ))}
        </tr>
      </thead>
      <tbody className="max-md:block">
        {rows.map((row) => (
          <tr
            key={row.queryId}
            className="grid-cols-2 gap-1 max-md:grid max-md:px-4 max-md:py-3 max-md:first:border-t-0!"
          >
            <th
              scope="row"
              className="col-span-2 text-left font-normal max-md:pb-1 md:min-w-56 md:py-2 md:pr-3 md:pl-5"
            >
              <Link
                href={answersOf(row.queryId)}
                prefetch={false}
                title={row.query}
                className="wrap-anywhere line-clamp-3 font-medium hover:underline"
              >
                {row.query}
              </Link>
              <span className="flex items-center gap-2 text-muted text-xs">
                {row.archived && (
                  <Badge title="No longer asked. Its past answers still count.">Archived</Badge>
                )}
                {row.keyword !== row.query && (
                  <span className="wrap-anywhere line-clamp-1">{row.keyword}</span>
                )}
              </span>
            </th>
            {hasTotal && <RateCell isTotal rate={row} column="All engines" href={answersOf(row.queryId)} />}
            {engines.map((engine) => (
              <RateCell
                key={engine}
                rate={row.byEngine.find((rate) => rate.engine === engine)}
                column={engineLabel(engine)}
                href={answersOf(row.queryId, engine)}
              />
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
