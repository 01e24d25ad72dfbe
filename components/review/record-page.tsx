"use client";

import { useSearchParams } from "next/navigation";
import { withParams } from "@/components/api/client";
import { BackLink } from "@/components/ui/back-link";
import { Loaded } from "@/components/ui/loaded";
import { PageHeader } from "@/components/ui/page-header";
import { RecordByline, RecordView, recordTitle } from "./record-view";
import { useRecord } from "./use-record";

export function RecordPage({ evidenceId }: { evidenceId: string }) {
  const search = useSearchParams();
  const query = useRecord(evidenceId);
  return (
    <>
      <BackLink href={withParams("/admin/evidence", Object.fromEntries(search))}>Evidence</BackLink>
      <Loaded query={query} skeleton="h-96">
        {(record) => (
          <>
            <PageHeader title={recordTitle(record)} description={<RecordByline record={record} />} />
            <RecordView key={record.id} record={record} />
          </>
        )}
      </Loaded>
    </>
  );
}
