import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { useState } from "react";
import { api } from "@/components/api/client";
import { fieldErrors } from "@/components/api/field-errors";
import { useWorkspace } from "@/components/shell/workspace-context";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import { Select } from "@/components/ui/select";
import { ShownOnce } from "@/components/ui/shown-once";
import type { ApiToken, NewToken } from "@/lib/accounts/token-schema";

type Scope = ApiToken["scope"];

export const SCOPE_WORDS: Record<Scope, { label: string; can: string }> = {
  read_only: { label: "Read-only", can: "Reads figures and answers, and changes nothing." },
  read_write: { label: "Read and write", can: "Also changes sites and starts runs, which cost money." },
};

function NewTokenForm() {
  const queryClient = useQueryClient();
  const { role } = useWorkspace().workspace;
  const [name, setName] = useState("");
  const [scope, setScope] = useState<Scope>("read_only");
  const create = useMutation({
    mutationFn: () => api.post<NewToken>("/account/tokens", { name, scope }),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: ["account", "tokens"] }),
  });
  const errors = fieldErrors(create.error, ["name"]);

  if (create.data) return <ShownOnce label="Token" value={create.data.token} />;
  return (
    <Form onSubmit={() => create.mutate()} className="space-y-4">
      <Field
        label="Name"
        hint="Where it is used, such as “Weekly report”."
        error={errors.name ?? errors.rest}
      >
        <Input value={name} onChange={({ target }) => setName(target.value)} required />
      </Field>
      <Field label="Access" hint={SCOPE_WORDS[scope].can}>
        <Select value={scope} onChange={({ target }) => setScope(target.value as Scope)}>
          <option value="read_only">{SCOPE_WORDS.read_only.label}</option>
          {role !== "viewer" && <option value="read_write">{SCOPE_WORDS.read_write.label}</option>}
        </Select>
      </Field>
      <DialogFooter>
        <DialogClose />
        <Button type="submit" variant="primary" loading={create.isPending}>
          Make token
        </Button>
      </DialogFooter>
    </Form>
  );
}

export function NewTokenDialog() {
  return (
    <Dialog
      size="sm"
      title="New API token"
      description="It works in this workspace, for as long as you are a member."
      trigger={
        <Button size="sm" variant="primary">
          <Plus />
          New token
        </Button>
      }
    >
      <NewTokenForm />
    </Dialog>
  );
}
