"use client";

import { useMutation } from "@tanstack/react-query";
import { Upload } from "lucide-react";
import { useState } from "react";
import { api } from "@/components/api/client";
import { useRefreshSite, useSite } from "@/components/sites/site-context";
import { Button, ButtonLink, type ButtonVariant } from "@/components/ui/button";
import { Dialog, DialogClose, DialogFooter } from "@/components/ui/dialog";
import { FileDrop } from "@/components/ui/file-drop";
import { Notice } from "@/components/ui/notice";
import { checkFileSize, MAX_IMPORT_MEGABYTES, MAX_IMPORT_ROWS } from "@/lib/files/limits";
import { formatCount } from "@/lib/format";
import type { AnswerImport } from "@/lib/imports/import-schema";
import { AnswerFormat } from "./answer-format";
import { ImportResult } from "./import-result";

export function ImportAnswersButton({ variant = "secondary" }: { variant?: ButtonVariant }) {
  const { site, canEdit } = useSite();
  const refresh = useRefreshSite();
  const [open, setOpen] = useState(false);
  const upload = useMutation({
    async mutationFn(file: File) {
      checkFileSize(file.size);
      return api.upload<AnswerImport>(`/sites/${site.id}/answers/import`, file);
    },
  });

  function changeOpen(isOpen: boolean) {
    if (upload.isPending) return;
    // Not sooner: new figures replace an empty state, and would take this dialog with it.
    if (isOpen) upload.reset();
    else refresh();
    setOpen(isOpen);
  }

  if (!canEdit || site.isSample) return null;
  return (
    <Dialog
      title="Import answers"
      description="Measure answers collected elsewhere, from any engine. It costs nothing, and importing a file twice adds nothing."
      open={open}
      onOpenChange={changeOpen}
      trigger={
        <Button variant={variant}>
          <Upload />
          Import answers
        </Button>
      }
    >
      {upload.data ? (
        <>
          <ImportResult fileName={upload.variables.name} result={upload.data} />
          <DialogFooter>
            <Button onClick={upload.reset}>Import another file</Button>
            {upload.data.imported + upload.data.duplicates > 0 ? (
              <ButtonLink
                href={`/sites/${site.id}?origin=imported`}
                variant="primary"
                onClick={() => changeOpen(false)}
              >
                See the figures
              </ButtonLink>
            ) : (
              <DialogClose>Done</DialogClose>
            )}
          </DialogFooter>
        </>
      ) : (
        <div className="space-y-4">
          <FileDrop
            hint={`CSV, Excel, JSON Lines or a ZIP, up to ${MAX_IMPORT_MEGABYTES} MB and ${formatCount(MAX_IMPORT_ROWS)} rows`}
            busyText={upload.isPending ? `Importing ${upload.variables.name}…` : undefined}
            onFile={upload.mutate}
          />
          {upload.error && (
            <Notice tone="bad" title={`${upload.variables.name} could not be imported`}>
              {upload.error.message}
            </Notice>
          )}
          <AnswerFormat />
        </div>
      )}
    </Dialog>
  );
}
