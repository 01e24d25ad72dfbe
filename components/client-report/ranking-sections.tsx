import { describeOrder, describeRank } from "@/components/competitors/describe-ranking";
import { OWNER_LABELS } from "@/components/sources/labels";
import { Badge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import { Td, Th } from "@/components/ui/table";
import { formatCount, formatPercent } from "@/lib/format";
import type { CompetitorRanking, Source } from "@/lib/insights/insight-schema";
import { RateCells, RateHeadings } from "./rate-cells";
import { ReportSection, ReportTable } from "./report-section";

const BRANDS_SHOWN = 8;

export function CompetitorsSection({
  ranking: { data: brands, readingHistory },
}: {
  ranking: CompetitorRanking;
}) {
  const own = brands.find(({ competitorId }) => competitorId === null);
  if (!own || brands.length < 2) return null;
  const shown = brands.filter((brand, index) => index < BRANDS_SHOWN || brand === own);
  const cut =
    shown.length < brands.length ? ` ${shown.length} of the ${brands.length} brands are shown.` : "";
  return (
    <ReportSection
      title="Against competitors"
      lead={`${describeRank(own, brands)}.${describeOrder(own, brands)}`}
      note={`Every brand is counted over the same answers.${cut}`}
    >
      {readingHistory && (
        <Notice tone="warn">
          Past answers are still being read, so a competitor that was just added ranks too low.
        </Notice>
      )}
      <ReportTable label="Competitors">
        <thead>
          <tr>
            <Th>Brand</Th>
            <RateHeadings label="Named or cited" />
            <Th numeric className="max-sm:hidden">
              Share of voice
            </Th>
          </tr>
        </thead>
        <tbody>
          {shown.map((brand) => (
            <tr key={brand.competitorId ?? "own"}>
              <Td className="wrap-anywhere font-medium">
                <span className="inline-block w-6 font-normal text-muted tabular-nums">{brand.rank}</span>
                {brand.name} {brand === own && <Badge tone="accent">You</Badge>}
              </Td>
              <RateCells rate={brand} color={OWNER_LABELS[brand === own ? "own" : "third_party"].color} />
              <Td numeric className="max-sm:hidden">
                {formatPercent(brand.shareOfVoice)}
              </Td>
            </tr>
          ))}
        </tbody>
      </ReportTable>
    </ReportSection>
  );
}

export function SourcesSection({ sources }: { sources: readonly Source[] }) {
  if (sources.length === 0) return null;
  return (
    <ReportSection
      title="Top sources"
      lead="The sites that engines cite most when they answer these questions."
      note="“Naming you” counts the answers that cite the site and also name or cite you."
    >
      <ReportTable label="Top sources">
        <thead>
          <tr>
            <Th>Site</Th>
            <RateHeadings label="Cited in" />
            <Th numeric className="max-sm:hidden">
              Naming you
            </Th>
          </tr>
        </thead>
        <tbody>
          {sources.map((source) => (
            <tr key={source.value}>
              <Td className="wrap-anywhere font-medium">
                {source.value} {source.owner === "own" && <Badge tone="accent">You</Badge>}
                {source.owner === "competitor" && <Badge tone="warn">Competitor</Badge>}
              </Td>
              <RateCells rate={source} color={OWNER_LABELS[source.owner ?? "third_party"].color} />
              <Td numeric className="max-sm:hidden">
                {formatCount(source.named)}
              </Td>
            </tr>
          ))}
        </tbody>
      </ReportTable>
    </ReportSection>
  );
}
