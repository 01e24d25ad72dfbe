"use client";

import { useQuery } from "@tanstack/react-query";
import { ArrowRight } from "lucide-react";
import { api } from "@/components/api/client";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { ENGINE_IDS } from "@/lib/engines/catalog";
import type { EngineSettingsView } from "@/lib/engines/settings-schema";
import type { Page } from "@/lib/paging";
import { EngineRow } from "./engine-row";

const loading = (
  <div className="divide-y">
    {ENGINE_IDS.map((engine) => (
      <div key={engine} className="space-y-2 px-5 py-4">
        <Skeleton className="w-44" />
        <Skeleton className="h-3 w-64 max-w-full" />
      </div>
    ))}
  </div>
);

/** `next` is the page that sent the admin here for a first engine. */
export function EngineList({ next }: { next?: string }) {
  const engines = useQuery({
    queryKey: ["admin", "engines"],
    queryFn: () => api.get<Page<EngineSettingsView>>("/admin/engines"),
  });
  return (
    <>
      {next && engines.data?.data.some(({ configured }) => configured) && (
        <Notice
          tone="good"
          title="An engine is set up"
          className="mb-4"
          actions={
            <ButtonLink href={next} size="sm" variant="primary">
              Continue <ArrowRight />
            </ButtonLink>
          }
        >
          Test it or add others, then carry on where you were.
        </Notice>
      )}
      <Card>
        <QueryState query={engines} loading={loading}>
          {({ data }) => (
            <ul className="divide-y">
              {data.map((settings) => (
                <EngineRow key={settings.engine} settings={settings} />
              ))}
            </ul>
          )}
        </QueryState>
      </Card>
      <p className="mt-3 text-muted text-xs">
        A test makes one short call without web search, paid from your workspace's budget.
      </p>
    </>
  );
}
