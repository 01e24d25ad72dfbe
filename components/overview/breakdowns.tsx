import Link from "next/link";
import { ExportButton } from "@/components/exports/export-button";
import { Breakdown } from "@/components/figures/breakdown";
import { MENTION_LABELS, SOURCE_LABELS } from "@/components/figures/labels";
import { mentionColor, SOURCE_COLORS } from "@/components/figures/mention-badge";
import { useReportLink } from "@/components/filters/filter-context";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { MENTION_TYPES, SOURCE_TYPES } from "@/db/vocabulary";
import { formatCount, plural } from "@/lib/format";
import type { Summary } from "@/lib/trends/trend-schema";

function describeSearching({ searched, searchKnown, checks }: Summary): string {
  if (searchKnown === 0) return "These answers do not say whether the engine searched the web.";
  const known = searchKnown < checks ? " where that is known" : "";
  return `The engine searched the web for ${formatCount(searched)} of the ${plural(searchKnown, "answer")}${known}.`;
}

export function Breakdowns({ summary }: { summary: Summary }) {
  const link = useReportLink();
  const { nearMisses } = summary;
  return (
    <div className="grid gap-4 md:grid-cols-2">
      <Card>
        <CardHeader
          title="How you are mentioned"
          className="items-center py-2.5"
          actions={<ExportButton table="summary" />}
        />
        <CardBody className="pb-2">
          <Breakdown
            basis={summary}
            parts={MENTION_TYPES.map((type) => ({
              ...MENTION_LABELS[type],
              count: summary.mentionTypes[type],
              color: mentionColor(type),
              href: link("/answers", { mentionType: type }),
            }))}
          />
        </CardBody>
      </Card>
      <Card>
        <CardHeader title="Whether your site is the source" />
        <CardBody>
          <Breakdown
            basis={summary}
            parts={SOURCE_TYPES.map((type) => ({
              ...SOURCE_LABELS[type],
              count: summary.sourceTypes[type],
              color: SOURCE_COLORS[type],
              href: link("/answers", { sourceType: type }),
            }))}
          />
          <p className="border-t pt-3 text-[13px] text-muted">
            {describeSearching(summary)}{" "}
            {nearMisses > 0 && (
              <>
                It found a page of yours and did not cite it in{" "}
                <Link className="link" href={link("/answers", { nearMiss: true })}>
                  {plural(nearMisses, "near miss", "near misses")}
                </Link>
                .
              </>
            )}
          </p>
        </CardBody>
      </Card>
    </div>
  );
}
