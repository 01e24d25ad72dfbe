import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { api } from "@/components/api/client";
import { fieldErrors } from "@/components/api/field-errors";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Dialog, DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import type { Note } from "@/lib/changes/history-schema";
import { MAX_NOTE_LENGTH } from "@/lib/changes/limits";
import { today } from "@/lib/days";
import { formatDay } from "@/lib/format";

function NoteForm({ note, onSaved }: { note?: Note; onSaved(): void }) {
  const { site } = useSite();
  const refresh = useRefreshSite();
  const [draft, setDraft] = useState({ day: note?.day ?? today(), text: note?.text ?? "" });
  const save = useMutation({
    mutationFn: () =>
      note ? api.patch<Note>(`/notes/${note.id}`, draft) : api.post<Note>(`/sites/${site.id}/notes`, draft),
    onSuccess({ day }) {
      onSaved();
      toast.success(`Note saved for ${formatDay(day)}`);
      refresh();
    },
  });
  const errors = fieldErrors(save.error, ["day", "text"]);

  return (
    <Form onSubmit={() => save.mutate()} className="space-y-3">
      <Field
        label="What happened"
        hint={`Up to ${MAX_NOTE_LENGTH} characters.`}
        error={errors.text ?? errors.rest}
      >
        <Input
          required
          placeholder="New pricing page"
          value={draft.text}
          onChange={({ target }) => setDraft({ ...draft, text: target.value })}
        />
      </Field>
      <Field label="Day (UTC)" error={errors.day}>
        <Input
          required
          type="date"
          className="w-44"
          value={draft.day}
          onChange={({ target }) => setDraft({ ...draft, day: target.value })}
        />
      </Field>
      <DialogFooter>
        <DialogClose />
        <Button type="submit" variant="primary" loading={save.isPending}>
          Save note
        </Button>
      </DialogFooter>
    </Form>
  );
}

/** Edits the note, or without one adds one. */
export function NoteDialog({ note, trigger }: { note?: Note; trigger: ReactNode }) {
  const [open, setOpen] = useState(false);
  return (
    <Dialog
      size="sm"
      title={note ? "Edit note" : "Add a note"}
      description="A note marks its day on the charts, so that you can see what followed."
      trigger={trigger}
      open={open}
      onOpenChange={setOpen}
    >
      <NoteForm note={note} onSaved={() => setOpen(false)} />
    </Dialog>
  );
}
