"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { fieldErrors } from "@/components/api/field-errors";
import { useWorkspace } from "@/components/shell/workspace-context";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import { SaveFooter } from "@/components/ui/save-footer";
import type { Workspace } from "@/lib/accounts/account-schema";

function NameForm({ saved, canRename }: { saved: string; canRename: boolean }) {
  const queryClient = useQueryClient();
  const [name, setName] = useState(saved);
  const rename = useMutation({
    mutationFn: () => api.patch<Workspace>("/workspace", { name }),
    async onSuccess(workspace) {
      setName(workspace.name);
      await queryClient.invalidateQueries();
      toast.success("Workspace renamed");
    },
  });
  const errors = fieldErrors(rename.error, ["name"]);
  const isChanged = name !== saved;

  return (
    <Form onSubmit={() => rename.mutate()}>
      <CardBody className="pt-0">
        <Field
          label="Workspace name"
          hidesLabel
          hint={!canRename && "Only an owner can change it."}
          error={errors.name ?? errors.rest}
          className="max-w-sm"
        >
          <Input
            value={name}
            onChange={({ target }) => setName(target.value)}
            disabled={!canRename}
            required
          />
        </Field>
      </CardBody>
      {canRename && <SaveFooter isChanged={isChanged} isSaving={rename.isPending} />}
    </Form>
  );
}

export function WorkspaceNameCard() {
  const { name, role } = useWorkspace().workspace;
  return (
    <Card>
      <CardHeader title="Name" />
      <NameForm saved={name} canRename={role === "owner"} />
    </Card>
  );
}
