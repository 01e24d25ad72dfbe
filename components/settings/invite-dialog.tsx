import { useMutation, useQueryClient } from "@tanstack/react-query";
import { UserPlus } from "lucide-react";
import { useState } from "react";
import { api } from "@/components/api/client";
import { fieldErrors } from "@/components/api/field-errors";
import { useWorkspace } from "@/components/shell/workspace-context";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { Select } from "@/components/ui/select";
import { ShownOnce } from "@/components/ui/shown-once";
import type { Role } from "@/db/vocabulary";
import { INVITATION_DAYS } from "@/lib/teams/limits";
import { ROLE_WORDS } from "@/lib/teams/roles";
import type { NewInvitation } from "@/lib/teams/team-schema";
import { RoleOptions } from "./role-options";

function Delivery({ invitation: { mail, email, role } }: { invitation: NewInvitation }) {
  if (mail === "sent")
    return <Notice tone="good">Sent to {email}. You can also pass the link on yourself.</Notice>;
  if (mail === "failed")
    return <Notice tone="warn">The mail to {email} could not be sent. Pass the link on yourself.</Notice>;
  return (
    <Notice>
      {email
        ? `Send this link to ${email}.`
        : `Whoever uses this link first joins as ${ROLE_WORDS[role].withArticle}.`}
    </Notice>
  );
}

function InviteForm({ sendsMail }: { sendsMail: boolean }) {
  const queryClient = useQueryClient();
  const [email, setEmail] = useState("");
  const [role, setRole] = useState<Role>("viewer");
  const invite = useMutation({
    mutationFn: () => api.post<NewInvitation>("/workspace/invitations", { role, email: email || undefined }),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: ["workspace", "invitations"] }),
  });
  const errors = fieldErrors(invite.error, ["email"]);

  if (invite.data) {
    return (
      <div className="space-y-4">
        <Delivery invitation={invite.data} />
        <ShownOnce label="Invitation link" value={invite.data.link} />
      </div>
    );
  }
  return (
    <Form onSubmit={() => invite.mutate()} className="space-y-4">
      <Field
        label="Email"
        optional
        hint={
          sendsMail
            ? "Leave it empty for a link that you pass on yourself."
            : "This Citegauge sends no mail, so you get a link to pass on. With an email, only that address can use it."
        }
        error={errors.email}
      >
        <Input
          type="email"
          autoComplete="off"
          value={email}
          onChange={({ target }) => setEmail(target.value)}
        />
      </Field>
      <Field label="Role" hint={ROLE_WORDS[role].can}>
        <Select value={role} onChange={({ target }) => setRole(target.value as Role)}>
          <RoleOptions />
        </Select>
      </Field>
      {errors.rest && <Notice tone="bad">{errors.rest}</Notice>}
      <DialogFooter>
        <DialogClose />
        <Button type="submit" variant="primary" loading={invite.isPending}>
          {email && sendsMail ? "Send invitation" : "Make a link"}
        </Button>
      </DialogFooter>
    </Form>
  );
}

export function InviteDialog({ sendsMail }: { sendsMail: boolean }) {
  return (
    <Dialog
      size="sm"
      title={`Invite to ${useWorkspace().workspace.name}`}
      description={`An invitation is for one person, and lasts ${INVITATION_DAYS} days.`}
      trigger={
        <Button size="sm" variant="primary">
          <UserPlus />
          Invite
        </Button>
      }
    >
      <InviteForm sendsMail={sendsMail} />
    </Dialog>
  );
}
