import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { SamplesField } from "@/components/runs/samples-field";
import { useSite } from "@/components/sites/site-context";
import { Card, CardBody } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { Switch } from "@/components/ui/switch";
import type { AuditSchedule, AuditScheduleInput } from "@/lib/audits/audit-schema";
import { MAX_RUNS } from "@/lib/audits/catalog";
import { formatMoment, plural } from "@/lib/format";
import { describeAuditCost, useAuditEstimate } from "./audit-estimate";

export function WeeklyCard() {
  const { site, canEdit } = useSite();
  const queryClient = useQueryClient();
  const queryKey = ["sites", site.id, "audit-schedule"];
  const path = `/sites/${site.id}/audits/schedule`;
  const query = useQuery({ queryKey, queryFn: () => api.get<AuditSchedule>(path) });
  const save = useMutation({
    mutationFn: (change: AuditScheduleInput) => api.patch<AuditSchedule>(path, change),
    onSuccess: (schedule) => queryClient.setQueryData(queryKey, schedule),
  });
  const { data: estimate } = useAuditEstimate(query.data?.nRuns ?? 1);
  const cost = estimate?.calls
    ? ` Each makes ${plural(estimate.calls, "model call")}. Cost: ${describeAuditCost(estimate).toLowerCase()}.`
    : "";

  return (
    <Card>
      <CardBody className="space-y-3">
        <QueryState query={query} loading={<Skeleton className="h-10" />}>
          {({ weekly, nRuns, nextAuditAt }) => (
            <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
              <Switch
                label="Audit every week"
                hint={`${nextAuditAt ? `Next on ${formatMoment(nextAuditAt)}.` : "The first comes a week after you switch this on."}${cost}`}
                className="min-w-0 flex-1 basis-64"
                checked={weekly}
                disabled={!canEdit}
                onCheckedChange={(checked) => save.mutate({ weekly: checked })}
              />
              {weekly && canEdit && estimate?.engine && (
                <SamplesField
                  isBare
                  max={MAX_RUNS}
                  value={nRuns}
                  onValueChange={(value) => save.mutate({ nRuns: value })}
                />
              )}
            </div>
          )}
        </QueryState>
        {save.error && <Notice tone="bad">{save.error.message}</Notice>}
      </CardBody>
    </Card>
  );
}
