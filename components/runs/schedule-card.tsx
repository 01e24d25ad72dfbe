import { useState } from "react";
import { useSite } from "@/components/sites/site-context";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { formatMoment, NO_VALUE, plural } from "@/lib/format";
import { RUNS_PER_MONTH } from "@/lib/sites/schedule";
import { describeCost } from "./cost-estimate";
import { listEngines } from "./describe-run";
import { NoEngine } from "./no-engine";
import { ScheduleForm } from "./schedule-form";
import { usableEngines, useEngines } from "./use-engines";
import { useRunEstimate } from "./use-run-estimate";

const LABELS = { off: "Off", daily: "Daily", weekly: "Weekly" };

function ScheduleFacts({ engines, runsPerMonth }: { engines: string[]; runsPerMonth: number }) {
  const { site } = useSite();
  const { data: estimate } = useRunEstimate(engines, site.samples);
  const facts = {
    "Next run": site.nextRunAt ? formatMoment(site.nextRunAt) : NO_VALUE,
    Engines: listEngines(engines) || "None is configured",
    "Each question": plural(site.samples, "sample"),
    "Cost a month": estimate ? describeCost(estimate, runsPerMonth) : NO_VALUE,
  };
  return (
    <dl className="grid grid-cols-2 gap-x-6 gap-y-3 text-[13px] md:flex md:gap-x-12">
      {Object.entries(facts).map(([label, value]) => (
        <div key={label}>
          <dt className="text-muted text-xs">{label}</dt>
          <dd className="mt-0.5 font-medium">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function ScheduleCard() {
  const { site, canEdit } = useSite();
  const { schedule } = site;
  const engines = useEngines();
  const [open, setOpen] = useState(false);
  return (
    <Card>
      <CardHeader
        title={
          <>
            Schedule <Badge tone={schedule === "off" ? "neutral" : "good"}>{LABELS[schedule]}</Badge>
          </>
        }
        description={schedule === "off" && "Nothing runs by itself. Daily or weekly runs build your trend."}
        actions={
          canEdit && (
            <Dialog
              title="Schedule"
              description="The first run comes a day or a week after you switch it on."
              open={open}
              onOpenChange={setOpen}
              trigger={
                <Button size="sm" aria-label={schedule === "off" ? undefined : "Change schedule"}>
                  {schedule === "off" ? "Set a schedule" : "Change"}
                </Button>
              }
            >
              <QueryState query={engines} loading={<Skeleton className="h-32" />}>
                {(statuses) =>
                  // Even with no engine left, a schedule can be switched off.
                  schedule === "off" && usableEngines(statuses, null).length === 0 ? (
                    <NoEngine />
                  ) : (
                    <ScheduleForm statuses={statuses} onSaved={() => setOpen(false)} />
                  )
                }
              </QueryState>
            </Dialog>
          )
        }
      />
      {schedule !== "off" && (
        <CardBody>
          <QueryState query={engines} loading={<Skeleton className="h-9" />}>
            {(statuses) => (
              <ScheduleFacts
                engines={usableEngines(statuses, site.engines)}
                runsPerMonth={RUNS_PER_MONTH[schedule]}
              />
            )}
          </QueryState>
        </CardBody>
      )}
    </Card>
  );
}
