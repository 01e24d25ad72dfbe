import type { Metadata } from "next";
import { requireAdminActor } from "@/app/_auth/session";
import { Comparison } from "@/components/review/comparison";
import { BackLink } from "@/components/ui/back-link";
import { PageHeader } from "@/components/ui/page-header";

export const metadata: Metadata = { title: "Compare evidence" };

export default async function ComparePage() {
  await requireAdminActor();
  return (
    <>
      <BackLink href="/admin/evidence">Evidence</BackLink>
      <PageHeader title="Compare evidence" />
      <Comparison />
    </>
  );
}
