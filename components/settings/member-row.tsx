import { useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { useWorkspace } from "@/components/shell/workspace-context";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { ListRow } from "@/components/ui/list-row";
import { Select } from "@/components/ui/select";
import type { Role } from "@/db/vocabulary";
import { formatDay } from "@/lib/format";
import { ROLE_WORDS } from "@/lib/teams/roles";
import type { Member } from "@/lib/teams/team-schema";
import { RoleOptions } from "./role-options";

/** Asks first, since an arrow key on a closed list already changes its value. */
function RoleChoice({ member: { id, email, role } }: { member: Member }) {
  const queryClient = useQueryClient();
  const [chosen, setChosen] = useState<Role | null>(null);

  async function change() {
    await api.patch(`/workspace/members/${id}`, { role: chosen });
    await queryClient.invalidateQueries({ queryKey: ["account"] });
    await queryClient.invalidateQueries({ queryKey: ["workspace"] });
    toast.success("Role changed");
  }

  return (
    <>
      <Select
        size="sm"
        aria-label={`Role of ${email}`}
        className="w-24"
        value={chosen ?? role}
        onChange={({ target }) => setChosen(target.value as Role)}
      >
        <RoleOptions />
      </Select>
      {chosen && (
        <ConfirmDialog
          open
          onOpenChange={() => setChosen(null)}
          title={`Make ${email} ${ROLE_WORDS[chosen].withArticle}?`}
          description={ROLE_WORDS[chosen].can}
          confirmLabel="Change role"
          variant="primary"
          onConfirm={change}
        />
      )}
    </>
  );
}

function RemoveButton({ member: { id, email }, isYou }: { member: Member; isYou: boolean }) {
  const queryClient = useQueryClient();
  const { name } = useWorkspace().workspace;
  const verb = isYou ? "Leave" : "Remove";

  async function remove() {
    await api.delete(`/workspace/members/${id}`);
    if (isYou) return location.assign("/");
    toast.success(`${email} removed`);
    await queryClient.invalidateQueries({ queryKey: ["workspace"] });
  }

  return (
    <ConfirmDialog
      trigger={
        <Button size="sm" className="w-20" aria-label={`${verb} ${isYou ? name : email}`}>
          {verb}
        </Button>
      }
      title={`${verb} ${isYou ? name : email}?`}
      description={`${isYou ? "Your" : "Their"} access ends at once, along with ${isYou ? "your" : "their"} API tokens and open invitations. The sites and answers stay.`}
      confirmLabel={isYou ? "Leave workspace" : "Remove member"}
      onConfirm={remove}
    />
  );
}

export function MemberRow({ member, isOnlyOwner }: { member: Member; isOnlyOwner: boolean }) {
  const { user, workspace } = useWorkspace();
  const isYou = member.id === user.userId;
  const isManaged = workspace.role === "owner" && !isOnlyOwner;
  return (
    <ListRow
      title={
        <>
          {member.email} {isYou && <Badge>You</Badge>}
        </>
      }
      detail={`Joined ${formatDay(member.joinedAt)}`}
    >
      {isManaged ? (
        <RoleChoice member={member} />
      ) : (
        <span className="text-muted">{ROLE_WORDS[member.role].label}</span>
      )}
      {(isManaged || (isYou && !isOnlyOwner)) && <RemoveButton member={member} isYou={isYou} />}
    </ListRow>
  );
}
