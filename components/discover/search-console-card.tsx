import { Plug, RefreshCw } from "lucide-react";
import { useState } from "react";
import { api } from "@/components/api/client";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Fact, Facts } from "@/components/ui/facts";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { formatMoment, plural } from "@/lib/format";
import type { Connection } from "@/lib/search-console/connection-schema";
import { SYNCED_DAYS } from "@/lib/search-console/limits";
import { KeyDialog } from "./key-dialog";
import { PropertyForm, propertyLabel } from "./property-form";
import { useConnectionChange, useSearchConsole } from "./use-search-console";

function SyncFacts({ property, clientEmail, syncing, syncedAt, syncedQueries, nextSyncAt }: Connection) {
  return (
    <Facts>
      <Fact label="Property">{property && propertyLabel(property)}</Fact>
      <Fact label="Account">{clientEmail}</Fact>
      <Fact label="Last sync">
        {syncedAt && `${plural(syncedQueries ?? 0, "query", "queries")} on ${formatMoment(syncedAt)}`}
      </Fact>
      <Fact label="Next sync">{syncing ? "Under way" : nextSyncAt && formatMoment(nextSyncAt)}</Fact>
    </Facts>
  );
}

function Connected({ connection }: { connection: Connection }) {
  const [isChoosing, setChoosing] = useState(false);
  const sync = useConnectionChange((path) => api.post(`${path}/sync`));
  const disconnect = useConnectionChange((path) => api.delete(path).then(() => ({ connection: null })));
  const showsFacts = connection.property !== null && !isChoosing;
  const problem = sync.error?.message ?? (connection.syncing ? null : connection.problem);
  const quiet = { size: "sm", variant: "ghost" } as const;
  return (
    <div className="space-y-3">
      {showsFacts ? (
        <SyncFacts {...connection} />
      ) : (
        <PropertyForm connection={connection} onDone={() => setChoosing(false)} />
      )}
      {problem && (
        <Notice tone="warn" title="The last sync failed">
          {problem}
        </Notice>
      )}
      <div className="flex flex-wrap gap-1">
        {showsFacts && (
          <>
            <Button size="sm" loading={connection.syncing || sync.isPending} onClick={() => sync.mutate()}>
              <RefreshCw />
              Sync now
            </Button>
            <Button {...quiet} onClick={() => setChoosing(true)}>
              Change property
            </Button>
          </>
        )}
        <KeyDialog trigger={<Button {...quiet}>Replace key</Button>} />
        <ConfirmDialog
          title="Disconnect Search Console?"
          description="The key is deleted and the weekly sync stops. Candidates and tracked keywords stay."
          confirmLabel="Disconnect"
          onConfirm={disconnect.mutateAsync}
          trigger={<Button {...quiet}>Disconnect</Button>}
        />
      </div>
    </div>
  );
}

export function SearchConsoleCard() {
  const query = useSearchConsole();
  return (
    <Card className="flex flex-col">
      <CardHeader
        title="Search Console"
        description={`Your site's Google queries of the last ${SYNCED_DAYS} days, fetched every week.`}
      />
      <CardBody className="grid flex-1">
        <QueryState query={query} loading={<Skeleton className="h-32" />}>
          {({ connection }) =>
            connection ? (
              <Connected connection={connection} />
            ) : (
              <div className="flex flex-col items-center justify-center gap-2 rounded-lg bg-subtle px-4 py-6 text-center">
                <KeyDialog
                  trigger={
                    <Button>
                      <Plug />
                      Connect Search Console
                    </Button>
                  }
                />
                <p className="text-muted text-xs">You need a service account's key from Google Cloud.</p>
              </div>
            )
          }
        </QueryState>
      </CardBody>
    </Card>
  );
}
