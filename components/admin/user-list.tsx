"use client";

import { useQueryClient } from "@tanstack/react-query";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { usePages } from "@/components/api/use-pages";
import { SearchBox, useSearchText } from "@/components/filters/search-box";
import { useWorkspace } from "@/components/shell/workspace-context";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { ListRow } from "@/components/ui/list-row";
import { Loaded } from "@/components/ui/loaded";
import { ShowMore } from "@/components/ui/show-more";
import type { User } from "@/lib/admin/admin-schema";
import { formatDay, plural } from "@/lib/format";

const USERS_KEY = ["admin", "users"];

function UserRow({ user: { id, email, isAdmin, workspaces, createdAt } }: { user: User }) {
  const queryClient = useQueryClient();
  const isYou = useWorkspace().user.userId === id;
  const action = isAdmin ? "Remove admin rights" : "Make admin";

  async function toggle() {
    await api.patch(`/admin/users/${id}`, { isAdmin: !isAdmin });
    if (isYou) return location.assign("/");
    toast.success(`${email} is ${isAdmin ? "no longer" : "now"} an admin`);
    await queryClient.invalidateQueries({ queryKey: USERS_KEY });
  }

  return (
    <ListRow
      title={
        <>
          {email} {isAdmin && <Badge tone="accent">Admin</Badge>} {isYou && <Badge>You</Badge>}
        </>
      }
      detail={`${plural(workspaces, "workspace")} · joined ${formatDay(createdAt)}`}
    >
      <ConfirmDialog
        trigger={
          <Button size="sm" aria-label={`${action}: ${email}`}>
            {action}
          </Button>
        }
        title={isAdmin ? `Take admin rights from ${email}?` : `Make ${email} an admin?`}
        description={
          isAdmin
            ? "They keep their workspaces, with the budgets that those have now."
            : "An admin sets engine keys and budgets, reads every workspace's answers, and can make and unmake admins. Citegauge does not verify email addresses, so be sure whose account this is."
        }
        confirmLabel={action}
        variant={isAdmin ? "danger" : "primary"}
        onConfirm={toggle}
      />
    </ListRow>
  );
}

export function UserList() {
  const users = usePages<User>(USERS_KEY, "/admin/users", { search: useSearchText() });
  return (
    <Card>
      <CardHeader
        title="Accounts"
        description="Oldest first."
        actions={<SearchBox label="Search by email" />}
      />
      <Loaded query={users} skeleton="mx-5 mb-5 h-32">
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState
              title="No such user"
              description="Try a shorter part of the address."
              className="border-t"
            />
          ) : (
            <ul aria-label="Users">
              {rows.map((user) => (
                <UserRow key={user.id} user={user} />
              ))}
            </ul>
          )
        }
      </Loaded>
      <ShowMore pages={users} />
    </Card>
  );
}
