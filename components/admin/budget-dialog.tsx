import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { fieldErrors } from "@/components/api/field-errors";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import type { OwnedWorkspace } from "@/lib/admin/admin-schema";
import { DollarInput } from "./dollar-input";

function BudgetForm({ workspace, onSaved }: { workspace: OwnedWorkspace; onSaved(): void }) {
  const queryClient = useQueryClient();
  const [budget, setBudget] = useState(String(workspace.monthlyBudgetUsd ?? ""));
  const save = useMutation({
    mutationFn: () =>
      api.patch(`/admin/workspaces/${workspace.id}`, {
        monthlyBudgetUsd: budget === "" ? null : Number(budget),
      }),
    async onSuccess() {
      await queryClient.invalidateQueries();
      toast.success("Budget saved");
      onSaved();
    },
  });
  const errors = fieldErrors(save.error, ["monthlyBudgetUsd"]);

  return (
    <Form onSubmit={() => save.mutate()}>
      <Field
        label="Monthly budget"
        hint="Leave it empty for no limit. 0 stops all calls."
        error={errors.monthlyBudgetUsd ?? errors.rest}
      >
        <DollarInput
          value={budget}
          onChange={({ target }) => setBudget(target.value)}
          placeholder="No limit"
        />
      </Field>
      <DialogFooter>
        <DialogClose />
        <Button type="submit" variant="primary" loading={save.isPending}>
          Save
        </Button>
      </DialogFooter>
    </Form>
  );
}

export function BudgetDialog({ workspace }: { workspace: OwnedWorkspace }) {
  const [open, setOpen] = useState(false);
  const owners = workspace.ownerEmails.join(", ");
  return (
    <Dialog
      size="sm"
      title={workspace.name}
      description={owners}
      trigger={
        <Button size="sm" aria-label={`Edit the budget of ${workspace.name}, ${owners}`}>
          Edit
        </Button>
      }
      open={open}
      onOpenChange={setOpen}
    >
      <BudgetForm workspace={workspace} onSaved={() => setOpen(false)} />
    </Dialog>
  );
}
