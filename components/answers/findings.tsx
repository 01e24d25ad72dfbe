import { MENTION_LABELS, SOURCE_LABELS } from "@/components/figures/labels";
import { MentionBadge } from "@/components/figures/mention-badge";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Fact, Facts } from "@/components/ui/facts";
import type { BrandFinding, CheckDetail, ReviewNotice } from "@/lib/checks/check-schema";
import { formatPercent } from "@/lib/format";
import { markClass } from "./marks";

function Finding({ finding }: { finding: BrandFinding }) {
  return (
    <div className="text-[13px]">
      <div className="flex items-center justify-between gap-3">
        <span className={`min-w-0 truncate font-medium ${markClass(finding.competitorId === null)}`}>
          {finding.name}
        </span>
        <MentionBadge type={finding.mentionType} />
      </div>
      <ul className="wrap-anywhere mt-1.5 space-y-1 text-muted">
        {[...new Set(finding.reasons)].map((reason) => (
          <li key={reason}>{reason}</li>
        ))}
      </ul>
    </div>
  );
}

function Overruled({ review }: { review: ReviewNotice }) {
  return (
    <div className="wrap-anywhere rounded-md bg-subtle px-3 py-2 text-[13px] text-muted">
      <p className="font-medium text-ink">
        Set by a reviewer. The detector had said {MENTION_LABELS[review.detectedMentionType].label},{" "}
        {SOURCE_LABELS[review.detectedSourceType].label.toLowerCase()}.
      </p>
      <p className="mt-1">Its reasons, now overruled: {review.detectedReasons.join(" ")}</p>
    </div>
  );
}

/** What detection made of the answer, and why. */
export function Findings({ check }: { check: Omit<CheckDetail, "calls"> }) {
  const [own, ...competitors] = check.findings;
  if (!own) return null;
  const isPresent = check.mentionType !== "absent";
  const correction = check.review === "corrected" ? check.reviewInForce : null;
  return (
    <Card>
      <CardHeader title="How it was read" />
      <CardBody className="space-y-3">
        <Finding finding={own} />
        {correction && <Overruled review={correction} />}
        <Facts>
          <Fact label="Source">{check.sourceType && SOURCE_LABELS[check.sourceType].label}</Fact>
          <Fact label="Confidence">
            {isPresent && !correction && formatPercent(check.citationConfidence)}
          </Fact>
          <Fact label="First mention">
            {check.position !== null &&
              (check.position < 0.01 ? "At the top" : `${formatPercent(check.position)} of the way down`)}
          </Fact>
          <Fact label="Detector">{check.detectorVersion}</Fact>
        </Facts>
      </CardBody>
      {competitors.length > 0 && (
        <CardBody className="space-y-3 border-t">
          <h3 className="font-medium text-muted text-xs">Competitors</h3>
          {competitors.map((finding) => (
            <Finding key={finding.competitorId} finding={finding} />
          ))}
        </CardBody>
      )}
    </Card>
  );
}
