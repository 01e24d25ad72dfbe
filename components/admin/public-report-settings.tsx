"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { QueryState } from "@/components/ui/query-state";
import { showError } from "@/components/ui/show-error";
import { Skeleton } from "@/components/ui/skeleton";
import { Switch } from "@/components/ui/switch";
import type { InstanceSettings } from "@/lib/accounts/account-schema";
import { SETTINGS_KEY, useInstanceSettings } from "./use-instance-settings";

export function PublicReportSettings() {
  const queryClient = useQueryClient();
  const router = useRouter();
  const save = useMutation({
    mutationFn: (publicReports: boolean) => api.patch<InstanceSettings>("/admin/settings", { publicReports }),
    onSuccess(settings) {
      queryClient.setQueryData(SETTINGS_KEY, settings);
      // The account menu links to the reports while they are on.
      router.refresh();
      toast.success(`The public reports are ${settings.publicReports ? "on" : "off"}.`);
    },
    onError: showError,
  });
  return (
    <Card>
      <CardHeader
        title="Public reports"
        description="State of AI, the proof study and the methodology: totals over all sites, naming none."
      />
      <QueryState query={useInstanceSettings()} loading={<Skeleton className="mx-5 mb-5 h-10" />}>
        {({ publicReports }) => (
          <CardBody>
            <Switch
              label="Publish the reports"
              hint="Anyone who can reach this Citegauge can read them. With only one site, the totals are that site's figures. Switching off also hides the monthly editions."
              checked={save.isPending ? save.variables : publicReports}
              onCheckedChange={(checked) => save.mutate(checked)}
            />
          </CardBody>
        )}
      </QueryState>
    </Card>
  );
}
