import Link from "next/link";
import { ExportButton } from "@/components/exports/export-button";
import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { RangeBar } from "@/components/figures/range-bar";
import { formatShare } from "@/components/figures/share";
import { useReportLink } from "@/components/filters/filter-context";
import { Badge } from "@/components/ui/badge";
import { Card, CardHeader } from "@/components/ui/card";
import { cn } from "@/components/ui/cn";
import { Notice } from "@/components/ui/notice";
import { Table, Td, Th } from "@/components/ui/table";
import { formatCount, formatPercent, formatRange, NO_VALUE, plural } from "@/lib/format";
import type { CompetitorRanking, Standing } from "@/lib/insights/insight-schema";
import { describeOrder, describeRank } from "./describe-ranking";

function ShareCell({ part, whole, className }: { part: number; whole: number; className: string }) {
  const { value, range } = formatShare(part, whole);
  return (
    <Td numeric className={className}>
      {value}{" "}
      <span className="ml-1 inline-block w-13 text-left text-muted text-xs">{whole > 0 && range}</span>
    </Td>
  );
}

function Row({ brand }: { brand: Standing }) {
  const link = useReportLink();
  const { rank, name, competitorId, cited, checks, recommended, mentions, avgPosition } = brand;
  const isOwn = competitorId === null;
  return (
    <tr className={cn(isOwn && "bg-accent-soft/50")}>
      <Td className="w-6 sm:w-8 pr-0 text-muted tabular-nums">{rank}</Td>
      <Td className="max-sm:pr-0 max-sm:pl-2">
        <span className="flex flex-wrap items-center gap-x-2">
          <span className="wrap-anywhere font-medium">{name}</span>
          {isOwn && <Badge tone="accent">You</Badge>}
        </span>
        <Link
          href={link("/answers", isOwn ? { named: true } : { competitorId })}
          prefetch={false}
          className="whitespace-nowrap text-muted text-xs hover:underline"
        >
          {formatCount(cited)} of {formatCount(checks)}
          <span className="max-sm:sr-only"> {checks === 1 ? "answer" : "answers"}</span>
        </Link>
      </Td>
      <Td className="w-1/2 max-sm:pr-4 max-sm:pl-2 lg:w-2/5">
        <span className="grid grid-cols-[2.25rem_1fr] items-center gap-x-2 gap-y-1.5 sm:grid-cols-[2.25rem_1fr_9rem] sm:gap-x-3">
          <span className="font-semibold text-sm tabular-nums">{formatPercent(brand.rate)}</span>
          <span className="max-sm:order-last max-sm:col-span-2">
            <RangeBar rate={brand} color={isOwn ? "var(--color-accent)" : "var(--color-control)"} />
          </span>
          <span className="max-sm:text-right">
            <IndicativeBadge range={formatRange(brand)} basis={brand} />
          </span>
        </span>
      </Td>
      <ShareCell part={cited} whole={mentions} className="max-md:hidden" />
      <ShareCell part={recommended} whole={checks} className="max-xl:hidden" />
      <Td numeric className="max-xl:hidden">
        {avgPosition?.toFixed(2) ?? NO_VALUE}
      </Td>
    </tr>
  );
}

export function Ranking({ ranking: { data: brands, readingHistory } }: { ranking: CompetitorRanking }) {
  const own = brands.find(({ competitorId }) => competitorId === null);
  if (!own) return null;
  return (
    <Card className="overflow-hidden">
      <CardHeader
        title={describeRank(own, brands)}
        description={
          readingHistory
            ? undefined
            : `Every brand is counted over the same ${plural(own.checks, "answer")}.${describeOrder(own, brands)}`
        }
        actions={<ExportButton table="competitors" />}
      />
      {readingHistory && (
        <Notice tone="warn" className="mx-4 mb-3 sm:mx-5">
          Past answers are still being read. Until that ends, a new competitor is not counted over all{" "}
          {plural(own.checks, "answer")}, so it ranks too low and the others' shares are too high.
        </Notice>
      )}
      <Table label="Ranking">
        <thead>
          <tr>
            <Th className="pr-0">
              <span aria-hidden>#</span>
              <span className="sr-only">Rank</span>
            </Th>
            <Th className="max-sm:pl-2">Brand</Th>
            <Th className="max-sm:pl-2">Named or cited in</Th>
            <Th
              numeric
              className="max-md:hidden"
              title="Its answers, as a share of the same count summed over all these brands"
            >
              Share of voice
            </Th>
            <Th
              numeric
              className="max-xl:hidden"
              title="The share of answers that put it forward as the pick"
            >
              Recommended
            </Th>
            <Th
              numeric
              className="max-xl:hidden"
              title="Of its first mention, from 0 at the top of the answer to 1 at the bottom"
            >
              Position
            </Th>
          </tr>
        </thead>
        <tbody>
          {brands.map((brand) => (
            <Row key={brand.competitorId ?? "own"} brand={brand} />
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
