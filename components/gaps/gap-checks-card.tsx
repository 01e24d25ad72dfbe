"use client";

import { useMutation } from "@tanstack/react-query";
import { api } from "@/components/api/client";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Card, CardBody } from "@/components/ui/card";
import { showError } from "@/components/ui/show-error";
import { Switch } from "@/components/ui/switch";

export function GapChecksCard() {
  const { site, canEdit } = useSite();
  const toggle = useMutation({
    mutationFn: (gapChecks: boolean) => api.patch(`/sites/${site.id}`, { gapChecks }),
    scope: { id: `gap-checks:${site.id}` },
    onSuccess: useRefreshSite(),
    onError: showError,
  });
  if (site.isSample) return null;
  return (
    <Card className="print:hidden">
      <CardBody>
        <Switch
          label="Ask competitor gaps again"
          hint={`At the end of a run, each unbranded question on which a competitor was named and ${site.name} was not is put once more to every engine. That shows whether it was chance, or holds everywhere. It costs one call per gap and engine, within your budget, and counts in no rate.`}
          checked={toggle.isPending ? toggle.variables : site.gapChecks}
          onCheckedChange={toggle.mutate}
          disabled={!canEdit}
          className="max-w-3xl"
        />
      </CardBody>
    </Card>
  );
}
