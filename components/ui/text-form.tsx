import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { fieldErrors } from "@/components/api/field-errors";
import { Button } from "./button";
import { Field } from "./field";
import { Form } from "./form";
import { Input } from "./input";

interface TextFormProps {
  label: string;
  /** The API's name for it, which finds its error. */
  field?: "text" | "name";
  initialText?: string;
  hint?: string;
  submitLabel: string;
  onSave(text: string): Promise<unknown>;
  onCancel(): void;
}

/** Edits one line in place. Enter saves it and Escape leaves it. */
export function TextForm({
  label,
  field = "text",
  initialText = "",
  hint,
  submitLabel,
  onSave,
  onCancel,
}: TextFormProps) {
  const [text, setText] = useState(initialText);
  const save = useMutation({ mutationFn: () => onSave(text) });
  const errors = fieldErrors(save.error, [field]);

  return (
    <Form onSubmit={() => save.mutate()} className="flex flex-1 flex-wrap items-start justify-end gap-2 py-1">
      <Field
        label={label}
        hidesLabel
        hint={hint}
        error={errors[field] ?? errors.rest}
        className="flex-1 basis-64"
      >
        <Input
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={({ key, nativeEvent }) => key === "Escape" && !nativeEvent.isComposing && onCancel()}
          className="h-8"
          autoFocus
          required
        />
      </Field>
      <Button size="sm" onClick={onCancel}>
        Cancel
      </Button>
      <Button type="submit" size="sm" variant="primary" loading={save.isPending}>
        {submitLabel}
      </Button>
    </Form>
  );
}
