"use client";

import { useState } from "react";
import { fieldErrors } from "@/components/api/field-errors";
import { MENTION_LABELS, SOURCE_LABELS } from "@/components/figures/labels";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import { Select } from "@/components/ui/select";
import type { MentionType, SourceType } from "@/db/vocabulary";
import type { ReviewInput } from "@/lib/review/review-schema";
import { MAX_NOTE_LENGTH, MAX_WORDING_LENGTH } from "@/lib/review/vocabulary";
import { Key } from "./key";

const PRESENT_SOURCES = ["brand_memory", "url_cited"] as const;

interface CorrectionFormProps {
  mentionType: MentionType;
  currentSource: SourceType | null;
  isSaving: boolean;
  error: Error | null;
  onSave(input: ReviewInput): void;
  onCancel(): void;
}

export function CorrectionForm({
  mentionType,
  currentSource,
  isSaving,
  error,
  onSave,
  onCancel,
}: CorrectionFormProps) {
  const [note, setNote] = useState("");
  const [wording, setWording] = useState("");
  const [sourceType, setSourceType] = useState<SourceType>(
    currentSource === "url_cited" ? "url_cited" : "brand_memory",
  );
  const errors = fieldErrors(error, ["note", "wording", "sourceType"]);
  const isPresent = mentionType !== "absent";
  const { label, meaning } = MENTION_LABELS[mentionType];

  function submit() {
    onSave({ mentionType, note, ...(isPresent && { sourceType, wording: wording.trim() || undefined }) });
  }

  return (
    <Form
      aria-label="Correction"
      onSubmit={submit}
      onKeyDown={({ key }) => key === "Escape" && onCancel()}
      className="grid gap-3 rounded-lg border bg-canvas p-3 sm:grid-cols-2"
    >
      <p className="text-[13px] text-muted sm:col-span-2">
        <span className="font-medium text-ink">Correct to {label}.</span> {meaning}
      </p>
      <Field
        label="Note"
        hint="The customer can read it."
        error={errors.note ?? errors.rest}
        className="sm:col-span-2"
      >
        <Input
          autoFocus
          required
          maxLength={MAX_NOTE_LENGTH}
          value={note}
          onChange={({ target }) => setNote(target.value)}
        />
      </Field>
      {isPresent && (
        <>
          <Field label="Source" hint={SOURCE_LABELS[sourceType].meaning} error={errors.sourceType}>
            <Select value={sourceType} onChange={({ target }) => setSourceType(target.value as SourceType)}>
              {PRESENT_SOURCES.map((source) => (
                <option key={source} value={source}>
                  {SOURCE_LABELS[source].label}
                </option>
              ))}
            </Select>
          </Field>
          <Field
            label="Words that name the brand"
            optional
            hint="For a mention that the detector missed. They are marked, and give its position."
            error={errors.wording}
          >
            <Input
              maxLength={MAX_WORDING_LENGTH}
              value={wording}
              onChange={({ target }) => setWording(target.value)}
            />
          </Field>
        </>
      )}
      <div className="flex gap-2 sm:col-span-2">
        <Button size="sm" variant="primary" type="submit" aria-keyshortcuts="Enter" loading={isSaving}>
          Save correction <Key>Enter</Key>
        </Button>
        <Button size="sm" aria-keyshortcuts="Escape" onClick={onCancel}>
          Cancel <Key>Esc</Key>
        </Button>
      </div>
    </Form>
  );
}
