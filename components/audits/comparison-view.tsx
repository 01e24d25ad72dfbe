"use client";

import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { api } from "@/components/api/client";
import { useSite } from "@/components/sites/site-context";
import { BackLink } from "@/components/ui/back-link";
import { Card, CardHeader } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Select } from "@/components/ui/select";
import type { AuditComparison, AuditSummary } from "@/lib/audits/audit-schema";
import { formatMoment } from "@/lib/format";
import { ComparedSignal } from "./compared-signal";
import { Score, ScoreChange } from "./score";
import { SIGNAL_GROUPS } from "./signal-groups";
import { auditPath, useAuditHistory } from "./use-audits";

const OLDER = "older";

function AuditChoice({ label, audit, otherId }: { label: string; audit: AuditSummary; otherId: string }) {
  const router = useRouter();
  const history = useAuditHistory();
  const listed = history.data?.filter(({ id, endedAt }) => endedAt && id !== otherId) ?? [];
  const choices = listed.some(({ id }) => id === audit.id) ? listed : [...listed, audit];
  const choose = (id: string) =>
    id === OLDER
      ? history.fetchNextPage()
      : router.replace(`/sites/${audit.siteId}/audits/${id}/compare/${otherId}`);
  return (
    <div className="min-w-0 space-y-3">
      <Score label={label} score={audit.score} />
      <Field label={label} hidesLabel hint={audit.problem}>
        <Select size="sm" value={audit.id} onChange={({ target }) => choose(target.value)}>
          {choices.map(({ id, createdAt }) => (
            <option key={id} value={id}>
              {formatMoment(createdAt)}
            </option>
          ))}
          {history.hasNextPage && <option value={OLDER}>List older audits…</option>}
        </Select>
      </Field>
    </div>
  );
}

function Comparison({ comparison }: { comparison: AuditComparison }) {
  const { before, after, scoreChange, warnings, signals } = comparison;
  const count = (change: string) => signals.filter((signal) => signal.change === change).length;
  return (
    <>
      <Card>
        <CardHeader
          title={<>AI-readiness score {scoreChange !== null && <ScoreChange change={scoreChange} />}</>}
          description={`Of ${signals.length} signals, ${count("better")} got better and ${count("worse")} got worse.`}
          className="border-b"
        />
        <div className="grid gap-x-10 gap-y-5 p-4 sm:grid-cols-2 sm:p-5">
          <AuditChoice label="Before" audit={before} otherId={after.id} />
          <AuditChoice label="After" audit={after} otherId={before.id} />
        </div>
      </Card>
      {warnings.length > 0 && <Notice tone="warn">{warnings.join(" ")}</Notice>}
      {SIGNAL_GROUPS.map(({ ids, ...heading }) => (
        <Card key={heading.title}>
          <CardHeader {...heading} className="border-b" />
          <ul className="divide-y">
            {signals
              .filter(({ id }) => ids.includes(id))
              .map((compared) => (
                <ComparedSignal key={compared.id} comparison={comparison} compared={compared} />
              ))}
          </ul>
        </Card>
      ))}
    </>
  );
}

export function ComparisonView({ auditId, otherId }: { auditId: string; otherId: string }) {
  const { site } = useSite();
  const query = useQuery({
    queryKey: ["sites", site.id, "audit-comparison", auditId, otherId],
    queryFn: () => api.get<AuditComparison>(`${auditPath(auditId)}/compare`, { with: otherId }),
  });
  return (
    <div className="max-w-4xl">
      <BackLink href={`/sites/${site.id}/audits`}>Audits</BackLink>
      <PageHeader title="Compare audits" description="What changed between two audits, signal by signal." />
      <Loaded query={query} skeleton="h-96" className="space-y-5">
        {(comparison) => <Comparison comparison={comparison} />}
      </Loaded>
    </div>
  );
}
