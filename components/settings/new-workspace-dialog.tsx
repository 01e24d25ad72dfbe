import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { api } from "@/components/api/client";
import { fieldErrors } from "@/components/api/field-errors";
import { useWorkspace } from "@/components/shell/workspace-context";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose, DialogFooter, type DialogProps } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import type { Workspace } from "@/lib/accounts/account-schema";
import { inWorkspace } from "@/lib/teams/workspace-choice";
import { newWorkspaceBudget } from "./new-workspace-budget";

function NewWorkspaceForm() {
  const { user } = useWorkspace();
  const [name, setName] = useState("");
  const create = useMutation({
    mutationFn: () => api.post<Workspace>("/account/workspaces", { name }),
    onSuccess: ({ id }) => location.assign(inWorkspace(id)),
  });
  const errors = fieldErrors(create.error, ["name"]);

  return (
    <Form onSubmit={() => create.mutate()}>
      <Field
        label="Workspace name"
        hint={newWorkspaceBudget(user.isAdmin)}
        error={errors.name ?? errors.rest}
      >
        <Input value={name} onChange={({ target }) => setName(target.value)} required />
      </Field>
      <DialogFooter>
        <DialogClose />
        <Button type="submit" variant="primary" loading={create.isPending || create.isSuccess}>
          Create workspace
        </Button>
      </DialogFooter>
    </Form>
  );
}

export function NewWorkspaceDialog(state: Pick<DialogProps, "open" | "onOpenChange">) {
  return (
    <Dialog
      size="sm"
      title="New workspace"
      description="It has its own sites, members and budget: one for each client, say."
      {...state}
    >
      <NewWorkspaceForm />
    </Dialog>
  );
}
