import { Flag, PenLine } from "lucide-react";
import { MENTION_LABELS } from "@/components/figures/labels";
import { Notice } from "@/components/ui/notice";
import type { CheckDetail } from "@/lib/checks/check-schema";
import { formatDay } from "@/lib/format";

/** Tells the customer what became of a flag, and that a person has had the last word. */
export function ReviewNotices({
  check: { openFlag, reviewInForce: review, mentionType },
}: {
  check: CheckDetail;
}) {
  const isCorrected = review?.outcome === "corrected";
  return (
    <div className="mb-4 space-y-2 empty:hidden">
      {openFlag && (
        <Notice icon={Flag} title={`Flagged on ${formatDay(openFlag.createdAt)}, and waiting for a reviewer`}>
          “{openFlag.note}”
        </Notice>
      )}
      {review && mentionType && (
        <Notice
          tone={isCorrected ? "accent" : "good"}
          icon={isCorrected ? PenLine : undefined}
          title={`A reviewer ${isCorrected ? "corrected this to" : "confirmed this as"} ${MENTION_LABELS[mentionType].label} on ${formatDay(review.createdAt)}`}
        >
          {review.note && `“${review.note}” `}
          {isCorrected && "Your figures include the correction."}
        </Notice>
      )}
    </div>
  );
}
