import { ArrowUpRight } from "lucide-react";
import Link from "next/link";
import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { RangeBar } from "@/components/figures/range-bar";
import { useReportLink } from "@/components/filters/filter-context";
import { Badge } from "@/components/ui/badge";
import { ExternalLink } from "@/components/ui/external-link";
import { Table, Td, Th } from "@/components/ui/table";
import type { SourceKind } from "@/db/vocabulary";
import { formatCount, formatPercent, formatRange, plural } from "@/lib/format";
import type { Source } from "@/lib/insights/insight-schema";
import { KIND_LABELS, OWNER_LABELS } from "./labels";

function SourceName({ source: { kind, value, owner, ownerName }, href }: { source: Source; href: string }) {
  const [, host, path] = kind === "search" ? [] : (/^([^/?]*)(.*)$/.exec(value) ?? []);
  return (
    <span className="flex flex-wrap items-center gap-x-2 gap-y-0.5">
      <span className="flex min-w-0 items-center gap-1">
        <Link
          href={href}
          prefetch={false}
          title={value}
          className="wrap-anywhere line-clamp-3 hover:underline"
        >
          <span className="font-medium">{host ?? value}</span>
          <span className="text-muted">{path}</span>
        </Link>
        {host && (
          <ExternalLink
            href={`https://${value}`}
            className="grid size-6 shrink-0 place-items-center rounded-sm text-muted hover:bg-subtle hover:text-ink"
          >
            <ArrowUpRight className="size-3.5" />
            <span className="sr-only">Visit {value}</span>
          </ExternalLink>
        )}
      </span>
      {owner === "own" && kind !== "retrieved" && <Badge tone="accent">Your site</Badge>}
      {owner === "competitor" && (
        <Badge tone="warn" title={ownerName ?? undefined}>
          Competitor
        </Badge>
      )}
    </span>
  );
}

export function SourceTable({ kind, rows }: { kind: SourceKind; rows: readonly Source[] }) {
  const link = useReportLink();
  const { title, column, counted, param } = KIND_LABELS[kind];
  return (
    <Table label={title}>
      <thead>
        <tr>
          <Th className="w-full">{column}</Th>
          <Th numeric className="max-sm:pr-4">
            {counted}
          </Th>
          <Th className="max-sm:hidden">Share of all answers</Th>
          <Th numeric className="max-md:hidden">
            You are named in
          </Th>
          <Th numeric className="max-xl:hidden">
            Questions
          </Th>
        </tr>
      </thead>
      <tbody>
        {rows.map((source) => {
          const href = link("/answers", { [param]: source.value });
          return (
            <tr key={source.value} className="hover:bg-subtle/40">
              <Td className="py-2">
                <SourceName source={source} href={href} />
              </Td>
              <Td numeric className="max-sm:pr-4">
                <Link href={href} prefetch={false} className="link">
                  {plural(source.cited, "answer")}
                </Link>
                <span className="block text-muted text-xs sm:hidden">
                  {formatPercent(source.rate)} ({formatRange(source)})
                </span>
              </Td>
              <Td className="max-sm:hidden">
                <span className="flex items-center gap-3">
                  <span className="w-8 text-right font-medium tabular-nums">
                    {formatPercent(source.rate)}
                  </span>
                  <span className="w-32 max-lg:hidden">
                    <RangeBar rate={source} color={OWNER_LABELS[source.owner ?? "third_party"].color} />
                  </span>
                  <IndicativeBadge range={formatRange(source)} basis={source} />
                </span>
              </Td>
              <Td numeric className="max-md:hidden">
                {formatCount(source.named)} <span className="text-muted">of {formatCount(source.cited)}</span>
              </Td>
              <Td numeric className="max-xl:hidden">
                {formatCount(source.queries)}
              </Td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
