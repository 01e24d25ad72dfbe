import { MENTION_LABELS, SOURCE_LABELS } from "@/components/figures/labels";
import { Badge } from "@/components/ui/badge";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import type { MentionType, SourceType } from "@/db/vocabulary";
import { formatMoment } from "@/lib/format";
import type { EvidenceRecord, Review } from "@/lib/review/review-schema";

function describeReading(mentionType: MentionType, sourceType: SourceType): string {
  const { label } = MENTION_LABELS[mentionType];
  return mentionType === "absent" ? label : `${label} (${SOURCE_LABELS[sourceType].label.toLowerCase()})`;
}

function describeReview(review: Review): string {
  const verdict = describeReading(review.mentionType, review.sourceType);
  if (review.outcome === "confirmed") return `Confirmed ${verdict}`;
  const detected = describeReading(review.detectedMentionType, review.detectedSourceType);
  return `Corrected to ${verdict}, where detector ${review.detectorVersion} said ${detected}`;
}

export function ReviewHistory({ record: { reviews, flags } }: { record: EvidenceRecord }) {
  const events = [
    ...reviews.map((review) => ({ ...review, what: describeReview(review), who: review.reviewer })),
    ...flags.map((flag) => ({ ...flag, what: "Flagged", who: flag.flaggedBy, supersededAt: null })),
  ].sort((a, b) => b.id.localeCompare(a.id));
  if (events.length === 0) return null;
  return (
    <Card role="region" aria-label="Reviews and flags">
      <CardHeader title="Reviews and flags" />
      <CardBody>
        <ul className="wrap-anywhere space-y-3 text-[13px]">
          {events.map(({ id, what, who, note, createdAt, supersededAt }) => (
            <li key={id}>
              <p className="font-medium">
                {what} {supersededAt && <Badge>Superseded</Badge>}
              </p>
              {note && <p>“{note}”</p>}
              <p className="text-muted text-xs">
                {who}, {formatMoment(createdAt)}
              </p>
            </li>
          ))}
        </ul>
      </CardBody>
    </Card>
  );
}
