"use client";

import { useQuery, useQueryClient } from "@tanstack/react-query";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { getAllPages } from "@/components/api/get-all-pages";
import { useWorkspace } from "@/components/shell/workspace-context";
import { Button } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { ListRow } from "@/components/ui/list-row";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { formatDay } from "@/lib/format";
import { ROLE_WORDS } from "@/lib/teams/roles";
import type { Invitation, Member } from "@/lib/teams/team-schema";
import { InviteDialog } from "./invite-dialog";
import { MemberRow } from "./member-row";

function useTeamList<Item>(name: "members" | "invitations") {
  return useQuery({
    queryKey: ["workspace", name],
    queryFn: () => getAllPages<Item>(`/workspace/${name}`),
    staleTime: 0,
  });
}

function InvitationRow({ invitation: { id, email, role, expiresAt } }: { invitation: Invitation }) {
  const queryClient = useQueryClient();

  async function revoke() {
    await api.delete(`/workspace/invitations/${id}`);
    toast.success("Invitation revoked");
    await queryClient.invalidateQueries({ queryKey: ["workspace", "invitations"] });
  }

  return (
    <ListRow
      title={email ?? "Anyone with the link"}
      detail={`${ROLE_WORDS[role].label} · expires ${formatDay(expiresAt)}`}
    >
      <ConfirmDialog
        trigger={
          <Button
            size="sm"
            className="w-20"
            aria-label={`Revoke the invitation for ${email ?? "anyone with the link"}`}
          >
            Revoke
          </Button>
        }
        title="Revoke this invitation?"
        description="Its link stops working at once."
        confirmLabel="Revoke invitation"
        onConfirm={revoke}
      />
    </ListRow>
  );
}

function OpenInvitations() {
  const invitations = useTeamList<Invitation>("invitations");
  return (
    <Card>
      <CardHeader
        title="Open invitations"
        description={
          invitations.data?.length === 0
            ? "None. Invite a colleague, or a client as a viewer."
            : "If a link was lost, invite the person again."
        }
      />
      <QueryState query={invitations} loading={<Skeleton className="mx-5 mb-5 h-10" />}>
        {(rows) => (
          <ul aria-label="Open invitations">
            {rows.map((invitation) => (
              <InvitationRow key={invitation.id} invitation={invitation} />
            ))}
          </ul>
        )}
      </QueryState>
    </Card>
  );
}

export function Members({ sendsMail }: { sendsMail: boolean }) {
  const isOwner = useWorkspace().workspace.role === "owner";
  const members = useTeamList<Member>("members");
  const owners = members.data?.filter(({ role }) => role === "owner") ?? [];
  return (
    <>
      <Card>
        <CardHeader
          title="Members"
          description="Viewers read. Editors also change sites and start runs. Owners also manage members."
          actions={isOwner && <InviteDialog sendsMail={sendsMail} />}
        />
        <QueryState query={members} loading={<Skeleton className="mx-5 mb-5 h-20" />}>
          {(rows) => (
            <ul aria-label="Members">
              {rows.map((member) => (
                <MemberRow
                  key={member.id}
                  member={member}
                  isOnlyOwner={owners.length === 1 && owners[0] === member}
                />
              ))}
            </ul>
          )}
        </QueryState>
      </Card>
      {isOwner && <OpenInvitations />}
    </>
  );
}
