import Link from "next/link";
import { ExportButton } from "@/components/exports/export-button";
import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { RangeBar } from "@/components/figures/range-bar";
import { useFilter, useFiltered, useReportLink } from "@/components/filters/filter-context";
import { NoMatches } from "@/components/filters/no-matches";
import { Card, CardHeader } from "@/components/ui/card";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { Table, Td, Th } from "@/components/ui/table";
import { formatCount, formatPercent, formatRange, plural } from "@/lib/format";
import type { TopicRate } from "@/lib/topics/topic-schema";

function RateRow({ topic }: { topic: TopicRate }) {
  const link = useReportLink();
  const { topicId, name, rate, cited, checks, failed } = topic;
  return (
    <tr>
      <Td>
        <Link
          href={link("", { topicId })}
          prefetch={false}
          className="wrap-anywhere rounded-xs font-medium hover:underline"
        >
          {name}
        </Link>
        <p className="text-muted text-xs">
          Named in {formatCount(cited)} of {plural(checks, "answer")}
          {failed > 0 && `, ${formatCount(failed)}\u00a0failed`}
        </p>
      </Td>
      <Td className="w-2/5 max-md:hidden">
        {checks > 0 && <RangeBar rate={topic} color="var(--color-accent)" />}
      </Td>
      <Td numeric className="w-px">
        <div className="flex items-center justify-end gap-x-3 max-sm:flex-col max-sm:items-end">
          <span className="font-semibold text-sm">{formatPercent(rate)}</span>
          <span className="flex justify-end sm:w-36">
            {rate !== null && <IndicativeBadge range={formatRange(topic)} basis={topic} />}
          </span>
        </div>
      </Td>
    </tr>
  );
}

function NoRates() {
  if (useFilter().filter.origin !== "imported") return <NoMatches />;
  return (
    <Notice title="No imported answer under these filters has a topic">
      An imported question gets one when you track it under Keywords.
    </Notice>
  );
}

export function TopicRates() {
  const query = useFiltered<{ data: TopicRate[] }>("/topics/rates");
  return (
    <Loaded query={query} skeleton="h-56">
      {({ data }) =>
        data.length === 0 ? (
          <NoRates />
        ) : (
          <Card>
            <CardHeader
              title="Citation rate by topic"
              description="Each topic counts all past answers of the keywords that it holds now."
              actions={<ExportButton table="topics" />}
            />
            <Table label="Citation rate by topic">
              <thead>
                <tr>
                  <Th>Topic</Th>
                  <Th className="max-md:hidden">
                    <span className="sr-only">Bar</span>
                  </Th>
                  <Th numeric>Citation rate</Th>
                </tr>
              </thead>
              <tbody>
                {data.map((topic) => (
                  <RateRow key={topic.topicId} topic={topic} />
                ))}
              </tbody>
            </Table>
          </Card>
        )
      }
    </Loaded>
  );
}
