"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Flag } from "lucide-react";
import { useState } from "react";
import { api } from "@/components/api/client";
import { fieldErrors } from "@/components/api/field-errors";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Textarea } from "@/components/ui/textarea";
import type { CheckDetail } from "@/lib/checks/check-schema";
import { MAX_NOTE_LENGTH } from "@/lib/review/vocabulary";

function FlagForm({ check }: { check: CheckDetail }) {
  const queryClient = useQueryClient();
  const [note, setNote] = useState("");
  const flag = useMutation({
    mutationFn: () => api.post(`/checks/${check.id}/flags`, { note }),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: ["sites", check.siteId, "check", check.id] }),
  });
  const errors = fieldErrors(flag.error, ["note"]);

  return (
    <Form onSubmit={() => flag.mutate()}>
      <Field label="What is wrong?" error={errors.note ?? errors.rest}>
        <Textarea
          required
          maxLength={MAX_NOTE_LENGTH}
          value={note}
          onChange={({ target }) => setNote(target.value)}
        />
      </Field>
      <DialogFooter>
        <DialogClose />
        <Button type="submit" variant="primary" loading={flag.isPending}>
          Send for review
        </Button>
      </DialogFooter>
    </Form>
  );
}

/** Shown while the check has a detection and no open flag, so a flag that is sent closes the dialog. */
export function FlagButton({ check }: { check: CheckDetail }) {
  if (check.status !== "completed" || check.openFlag) return null;
  return (
    <Dialog
      size="sm"
      title="Flag this answer"
      description="If your brand was misread here, an admin will look at it. Your figures change only if they correct it."
      trigger={
        <Button size="sm">
          <Flag /> Flag as misread
        </Button>
      }
    >
      <FlagForm check={check} />
    </Dialog>
  );
}
