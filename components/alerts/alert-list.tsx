"use client";

import { useQuery } from "@tanstack/react-query";
import { Bell, Settings2 } from "lucide-react";
import { parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import { useEffect } from "react";
import { usePages } from "@/components/api/use-pages";
import { SITES_QUERY } from "@/components/shell/use-sites";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loaded } from "@/components/ui/loaded";
import { PageHeader } from "@/components/ui/page-header";
import { Select } from "@/components/ui/select";
import { ShowMore } from "@/components/ui/show-more";
import { ALERT_KINDS } from "@/db/vocabulary";
import type { Alert } from "@/lib/alerts/alert-schema";
import { KINDS } from "@/lib/alerts/kinds";
import { AlertItem } from "./alert-item";
import { useUpdateInbox } from "./use-alerts";

const useAlertFilter = () =>
  useQueryStates({ kind: parseAsStringLiteral(ALERT_KINDS), siteId: parseAsString });

/** An alert keeps its "New" mark until the page is left. */
const UNTIL_LEFT = { gcTime: 0, refetchOnWindowFocus: false };

function AlertFilter() {
  const [{ kind, siteId }, setFilter] = useAlertFilter();
  const { data } = useQuery(SITES_QUERY);
  const sites = data?.filter(({ isSample }) => !isSample) ?? [];
  return (
    <div className="mb-4 flex gap-2">
      <Select
        size="sm"
        aria-label="Kind"
        className="w-44"
        value={kind ?? ""}
        onChange={({ target }) =>
          setFilter({ kind: ALERT_KINDS.find((name) => name === target.value) ?? null })
        }
      >
        <option value="">Any kind</option>
        {ALERT_KINDS.map((name) => (
          <option key={name} value={name}>
            {KINDS[name].label}
          </option>
        ))}
      </Select>
      <Select
        size="sm"
        aria-label="Site"
        className="w-44"
        value={siteId ?? ""}
        onChange={({ target }) => setFilter({ siteId: target.value || null })}
      >
        <option value="">All sites</option>
        {sites.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
    </div>
  );
}

export function AlertList() {
  const [filter] = useAlertFilter();
  const isFiltered = Boolean(filter.kind || filter.siteId);
  const pages = usePages<Alert>(["alerts", "list"], "/alerts", filter, UNTIL_LEFT);
  const { mutate: updateInbox } = useUpdateInbox();
  // Only the whole list shows all that is new.
  const readThrough =
    isFiltered || pages.isPlaceholderData ? undefined : pages.data?.find(({ isUnread }) => isUnread)?.id;
  useEffect(() => {
    if (readThrough) updateInbox({ readThrough });
  }, [readThrough, updateInbox]);

  return (
    <div className="max-w-4xl">
      <PageHeader
        title="Alerts"
        description="What changed across your sites. Figures are indicative and measure the engines' APIs."
        actions={
          <ButtonLink href="/settings/alerts" size="sm">
            <Settings2 /> Channels
          </ButtonLink>
        }
      />
      <AlertFilter />
      <Loaded query={pages} skeleton="h-96">
        {(alerts) => (
          <Card>
            {alerts.length === 0 ? (
              <EmptyState
                icon={Bell}
                title={isFiltered ? "No such alerts" : "No alerts yet"}
                description={
                  isFiltered
                    ? "Try another kind or site."
                    : "After each run, Citegauge looks for a real gain or drop, a new model, negative mentions, a failing engine and a budget running out. Put a site on a schedule under Runs to keep watch."
                }
              />
            ) : (
              <ul aria-label="Alerts" className="divide-y">
                {alerts.map((alert) => (
                  <AlertItem key={alert.id} alert={alert} />
                ))}
              </ul>
            )}
            <ShowMore pages={pages} />
          </Card>
        )}
      </Loaded>
    </div>
  );
}
