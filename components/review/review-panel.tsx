"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Flag } from "lucide-react";
import { useState } from "react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { MENTION_LABELS } from "@/components/figures/labels";
import { MentionBadge } from "@/components/figures/mention-badge";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { MENTION_TYPES, type MentionType } from "@/db/vocabulary";
import { formatMoment } from "@/lib/format";
import type { EvidenceRecord, Review, ReviewInput } from "@/lib/review/review-schema";
import { CorrectionForm } from "./correction-form";
import { Excerpts } from "./excerpts";
import { Key } from "./key";
import { REVIEW_LABELS } from "./labels";
import { useKeys } from "./use-keys";

interface ReviewPanelProps {
  record: EvidenceRecord;
  check: NonNullable<EvidenceRecord["check"]>;
  current: MentionType;
  onReviewed?(): void;
}

export function ReviewPanel({ record, check, current, onReviewed }: ReviewPanelProps) {
  const queryClient = useQueryClient();
  const [draft, setDraft] = useState<MentionType | null>(null);
  const review = useMutation({
    mutationFn: (input: ReviewInput) => api.post<Review>(`/admin/checks/${check.id}/reviews`, input),
    onSuccess({ outcome, mentionType }) {
      setDraft(null);
      toast.success(`${REVIEW_LABELS[outcome]}: ${MENTION_LABELS[mentionType].label}`);
      onReviewed?.();
      // A queue moves on from this row, and has no use for it afresh.
      void queryClient.invalidateQueries({ refetchType: onReviewed ? "none" : "active" });
      void queryClient.invalidateQueries({ queryKey: ["admin", "review-stats"] });
    },
  });

  function confirm() {
    if (review.isPending) return;
    setDraft(null);
    review.mutate({ mentionType: current, sourceType: check.sourceType ?? undefined });
  }

  function choose(type: MentionType | null) {
    if (review.isPending) return;
    review.reset();
    setDraft(type);
  }

  useKeys({
    c: confirm,
    ...Object.fromEntries(MENTION_TYPES.map((type, index) => [index + 1, () => choose(type)])),
  });

  const [own] = check.findings;
  const flag = record.flags.find(({ resolvedAt }) => resolvedAt === null);
  return (
    <Card role="region" aria-label="Review">
      <CardHeader
        title={
          <span className="wrap-anywhere flex flex-wrap items-center gap-x-2">
            {own?.name} is counted as <MentionBadge type={current} />
            {check.review && (
              <Badge tone={check.review === "corrected" ? "warn" : "good"}>
                {REVIEW_LABELS[check.review]}
              </Badge>
            )}
          </span>
        }
        description={own?.reasons.join(" ")}
      />
      <CardBody className="space-y-3">
        {flag && (
          <Notice
            tone="warn"
            icon={Flag}
            title={`Flagged by ${flag.flaggedBy}, ${formatMoment(flag.createdAt)}`}
          >
            {flag.note}
          </Notice>
        )}
        {own && (
          <Excerpts
            text={record.responseFull}
            matches={own.matches}
            names={[own.name, ...(record.site?.aliases ?? [])]}
          />
        )}
        <div className="flex flex-wrap items-center gap-2">
          <Button
            size="sm"
            variant="primary"
            aria-keyshortcuts="C"
            loading={review.isPending && !draft}
            onClick={confirm}
          >
            Confirm <Key>C</Key>
          </Button>
          <span className="px-1 text-[13px] text-muted">or correct to</span>
          {MENTION_TYPES.map((type, index) => (
            <Button
              key={type}
              size="sm"
              aria-keyshortcuts={`${index + 1}`}
              aria-pressed={draft === type}
              className="aria-pressed:border-accent aria-pressed:bg-accent-soft"
              onClick={() => choose(type)}
            >
              {MENTION_LABELS[type].label} <Key>{`${index + 1}`}</Key>
            </Button>
          ))}
        </div>
        {draft && (
          <CorrectionForm
            mentionType={draft}
            currentSource={check.sourceType}
            isSaving={review.isPending}
            error={review.error}
            onSave={review.mutate}
            onCancel={() => choose(null)}
          />
        )}
        {!draft && review.error && <Notice tone="bad">{review.error.message}</Notice>}
      </CardBody>
    </Card>
  );
}
