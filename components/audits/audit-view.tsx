"use client";

import { GitCompareArrows } from "lucide-react";
import { ExportButton } from "@/components/exports/export-button";
import { useSite } from "@/components/sites/site-context";
import { BackLink } from "@/components/ui/back-link";
import { ButtonLink } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Loaded } from "@/components/ui/loaded";
import { PageHeader } from "@/components/ui/page-header";
import type { Audit, Signal } from "@/lib/audits/audit-schema";
import { formatDay, formatMoment } from "@/lib/format";
import { AuditHeadline } from "./audit-headline";
import { AuditNowButton } from "./audit-now-button";
import { AuditProgress } from "./audit-progress";
import { CrawlerTable } from "./crawler-table";
import { ResultBadge } from "./result-badge";
import { hasDetail, PageNotes, SignalDetail, SignalRate } from "./signal-detail";
import { SIGNAL_GROUPS } from "./signal-groups";
import { SignalRow } from "./signal-row";
import { useAudit, useAuditHistory } from "./use-audits";

function CompareLink({ audit }: { audit: Audit }) {
  const others = useAuditHistory().data?.filter(({ id, endedAt }) => endedAt && id !== audit.id);
  const other = others?.find(({ id }) => id < audit.id) ?? others?.at(-1);
  if (!other || !audit.endedAt) return null;
  return (
    <ButtonLink href={`/sites/${audit.siteId}/audits/${audit.id}/compare/${other.id}`}>
      <GitCompareArrows /> Compare
    </ButtonLink>
  );
}

function AuditSignal({ auditId, signal }: { auditId: string; signal: Signal }) {
  return (
    <SignalRow
      id={signal.id}
      result={
        <>
          {signal.weight !== null && (
            <span className="text-muted text-xs tabular-nums">
              {signal.points} / {signal.weight}
            </span>
          )}
          <ResultBadge result={signal.result} />
        </>
      }
      summary={
        <>
          <p className="wrap-anywhere text-muted">{signal.found}</p>
          <SignalRate signal={signal} />
        </>
      }
    >
      {hasDetail(signal) && <SignalDetail auditId={auditId} signal={signal} />}
    </SignalRow>
  );
}

function Findings({ audit }: { audit: Audit }) {
  // The reason why the site could not be read stands once, at the top.
  const shown = audit.signals.filter(
    ({ result, found }) => result !== "not_measured" || found !== audit.problem,
  );
  const pages = audit.pages.map(({ url, title, problem }) => ({
    url,
    note: problem ? `Not scored. ${problem}` : (title ?? ""),
  }));
  return (
    <>
      {SIGNAL_GROUPS.map(({ ids, ...heading }) => {
        const signals = shown.filter(({ id }) => ids.includes(id));
        if (signals.length === 0) return null;
        return (
          <Card key={heading.title}>
            <CardHeader {...heading} className="border-b" />
            <ul className="divide-y">
              {signals.map((signal) => (
                <AuditSignal key={signal.id} auditId={audit.id} signal={signal} />
              ))}
            </ul>
          </Card>
        );
      })}
      {audit.crawlers.length > 0 && <CrawlerTable auditId={audit.id} crawlers={audit.crawlers} />}
      {pages.length > 0 && (
        <Card>
          <CardHeader title="Pages read" description="The home page, and a sample from the sitemap." />
          <CardBody>
            <PageNotes label="Pages read" pages={pages} />
          </CardBody>
        </Card>
      )}
    </>
  );
}

export function AuditView({ auditId }: { auditId: string }) {
  const { site } = useSite();
  return (
    <div className="max-w-4xl">
      <BackLink href={`/sites/${site.id}/audits`}>Audits</BackLink>
      <Loaded query={useAudit(auditId)} skeleton="h-96" className="space-y-5">
        {(audit) => (
          <>
            <PageHeader
              title={`Audit of ${formatDay(audit.createdAt)}`}
              description={`${audit.trigger === "schedule" ? "Weekly audit" : "Started by hand"}, ${formatMoment(audit.createdAt)}`}
              actions={
                <>
                  {audit.signals.length > 0 && (
                    <ExportButton table="audit-signals" size="md" params={{ auditId }} />
                  )}
                  <CompareLink audit={audit} />
                  <AuditNowButton key={audit.id} />
                </>
              }
            />
            <AuditProgress audit={audit} />
            <AuditHeadline audit={audit} />
            <Findings audit={audit} />
          </>
        )}
      </Loaded>
    </div>
  );
}
