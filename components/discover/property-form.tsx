import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { api } from "@/components/api/client";
import { useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { Select } from "@/components/ui/select";
import { Skeleton } from "@/components/ui/skeleton";
import type { Connection } from "@/lib/search-console/connection-schema";
import { useConnectionChange } from "./use-search-console";

export function propertyLabel(property: string): string {
  return property.replace(/^sc-domain:(.*)/, "$1 (whole domain)");
}

export function PropertyForm({ connection, onDone }: { connection: Connection; onDone(): void }) {
  const { site } = useSite();
  const [picked, setPicked] = useState(connection.property);
  const properties = useQuery({
    queryKey: ["search-console-properties", site.id, connection.clientEmail],
    queryFn: () => api.get<{ data: string[] }>(`/sites/${site.id}/search-console/properties`),
    staleTime: 0,
  });
  const choose = useConnectionChange((path, property: string) => api.patch(path, { property }));
  const readable = properties.data?.data ?? [];
  const property =
    readable.find((name) => name === picked) ??
    readable.find((name) => name === `sc-domain:${site.domain}`) ??
    readable.find((name) => name.includes(site.domain)) ??
    readable[0];

  function submit() {
    if (property) choose.mutate(property, { onSuccess: onDone });
  }

  return (
    <QueryState query={properties} loading={<Skeleton className="h-16" />}>
      {() =>
        property ? (
          <Form onSubmit={submit} className="space-y-3">
            <Field label="Property" error={choose.error?.message}>
              <Select value={property} onChange={({ target }) => setPicked(target.value)}>
                {readable.map((name) => (
                  <option key={name} value={name}>
                    {propertyLabel(name)}
                  </option>
                ))}
              </Select>
            </Field>
            <div className="flex justify-end gap-2">
              {connection.property && (
                <Button size="sm" variant="ghost" onClick={onDone}>
                  Cancel
                </Button>
              )}
              <Button size="sm" type="submit" variant="primary" loading={choose.isPending}>
                Sync this property
              </Button>
            </div>
          </Form>
        ) : (
          <Notice
            tone="warn"
            title="This account cannot read any property yet"
            actions={
              <Button size="sm" loading={properties.isFetching} onClick={() => properties.refetch()}>
                Check again
              </Button>
            }
          >
            In Search Console, under Settings, Users and permissions, add {connection.clientEmail}.
          </Notice>
        )
      }
    </QueryState>
  );
}
