"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { showError } from "@/components/ui/show-error";
import { Switch } from "@/components/ui/switch";
import type { Site } from "@/lib/sites/site-schema";
import { useSite } from "./site-context";

export function PublicReportsCard() {
  const { site, canEdit } = useSite();
  const queryClient = useQueryClient();
  const save = useMutation({
    mutationFn: (publicOptOut: boolean) => api.patch<Site>(`/sites/${site.id}`, { publicOptOut }),
    onSuccess(saved) {
      queryClient.setQueryData(["sites", saved.id], saved);
      toast.success(`This site ${saved.publicOptOut ? "is left out of" : "counts in"} the public reports.`);
    },
    onError: showError,
  });
  if (site.isSample) return null;
  return (
    <Card>
      <CardHeader
        title="Public reports"
        description="They show totals over all sites, and never a site's name, domain, questions or answers."
      />
      <CardBody>
        <Switch
          label="Count this site in the public reports"
          hint="Takes effect at once. Monthly editions that are already published stay as they are."
          disabled={!canEdit}
          checked={!(save.isPending ? save.variables : site.publicOptOut)}
          onCheckedChange={(checked) => save.mutate(!checked)}
        />
      </CardBody>
    </Card>
  );
}
