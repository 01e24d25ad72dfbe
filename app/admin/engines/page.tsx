import type { Metadata } from "next";
import { returnPath } from "@/app/_auth/return-path";
import { requireAdminActor } from "@/app/_auth/session";
import { EngineList } from "@/components/admin/engine-list";
import { PageHeader } from "@/components/ui/page-header";

export const metadata: Metadata = { title: "Engines" };

export default async function EnginesPage({ searchParams }: { searchParams: Promise<{ next?: unknown }> }) {
  await requireAdminActor();
  const { next } = await searchParams;
  return (
    <div className="max-w-4xl">
      <PageHeader
        title="Engines"
        description="Every workspace asks the engines with these keys. A key is stored encrypted and never shown again."
      />
      <EngineList next={next ? returnPath(next) : undefined} />
    </div>
  );
}
