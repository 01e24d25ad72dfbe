import type { Metadata } from "next";
import { requireAdminActor } from "@/app/_auth/session";
import { UserList } from "@/components/admin/user-list";
import { PageHeader } from "@/components/ui/page-header";

export const metadata: Metadata = { title: "Users" };

export default async function UsersPage() {
  await requireAdminActor();
  return (
    <div className="max-w-4xl">
      <PageHeader
        title="Users"
        description="Everyone with an account on this Citegauge. To add someone, invite them under Workspace → Members."
      />
      <UserList />
    </div>
  );
}
