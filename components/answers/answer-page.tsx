"use client";

import { useSearchParams } from "next/navigation";
import { FlagButton } from "@/components/review/flag-button";
import { ReviewNotices } from "@/components/review/review-notices";
import { useSite } from "@/components/sites/site-context";
import { BackLink } from "@/components/ui/back-link";
import { Badge } from "@/components/ui/badge";
import { EngineLabel } from "@/components/ui/engine-label";
import { Loaded } from "@/components/ui/loaded";
import { PageHeader } from "@/components/ui/page-header";
import { formatDay } from "@/lib/format";
import { AnswerDetail } from "./answer-detail";
import { CheckResult } from "./check-result";
import { EvidenceLink } from "./evidence-link";
import { useCheck } from "./use-check";

export function AnswerPage({ checkId }: { checkId: string }) {
  const { site, canEdit } = useSite();
  const search = useSearchParams();
  const query = useCheck(checkId);
  return (
    <>
      <BackLink href={`/sites/${site.id}/answers?${search}`}>Answers</BackLink>
      <Loaded query={query} skeleton="h-96">
        {(check) => (
          <>
            <PageHeader
              title={check.query}
              description={
                <span className="flex flex-wrap items-center gap-x-4 gap-y-1 text-[13px] text-ink">
                  <EngineLabel engine={check.engine} />
                  <span className="text-muted">{formatDay(check.day)}</span>
                  <CheckResult check={check} />
                  {check.purpose === "gap" && <Badge>Gap asked again: in no rate</Badge>}
                  {check.branded && <Badge>Branded question</Badge>}
                </span>
              }
              actions={canEdit && <FlagButton check={check} />}
            />
            <ReviewNotices check={check} />
            <AnswerDetail check={check} actions={<EvidenceLink evidenceId={check.evidenceId} />} />
          </>
        )}
      </Loaded>
    </>
  );
}
