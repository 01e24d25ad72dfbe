import { useMutation } from "@tanstack/react-query";
import { ClipboardPaste } from "lucide-react";
import { useState } from "react";
import { api } from "@/components/api/client";
import { useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { Field } from "@/components/ui/field";
import { FileDrop } from "@/components/ui/file-drop";
import { Form } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { Textarea } from "@/components/ui/textarea";
import type { KeywordImport } from "@/lib/candidates/candidate-schema";
import { checkFileSize, MAX_IMPORT_MEGABYTES, MAX_IMPORT_ROWS } from "@/lib/files/limits";
import { formatCount } from "@/lib/format";
import { ImportPreview } from "./import-preview";

export function ImportCard() {
  const { site } = useSite();
  /** Null while the file drop is shown. */
  const [pasted, setPasted] = useState<string | null>(null);
  const preview = useMutation({
    async mutationFn(file: File) {
      checkFileSize(file.size);
      return api.upload<KeywordImport>(`/sites/${site.id}/keywords/import`, file, { dryRun: true });
    },
  });

  function show(text: string | null) {
    preview.reset();
    setPasted(text);
  }

  function previewPasted() {
    preview.mutate(new File([pasted ?? ""], "Your list"));
  }

  return (
    <Card className="only:col-span-full">
      <CardHeader
        title="Import search data"
        description="From Search Console, Keyword Planner, Ahrefs or Semrush, just as it was downloaded."
        actions={
          pasted === null && (
            <Button size="sm" onClick={() => show("")}>
              <ClipboardPaste />
              Paste a list
            </Button>
          )
        }
      />
      <CardBody className="space-y-3">
        {pasted === null ? (
          <FileDrop
            hint={`CSV, ZIP or Excel, up to ${MAX_IMPORT_MEGABYTES} MB and ${formatCount(MAX_IMPORT_ROWS)} rows`}
            busyText={preview.isPending ? `Reading ${preview.variables.name}…` : undefined}
            onFile={preview.mutate}
          />
        ) : (
          <Form onSubmit={previewPasted} className="space-y-3">
            <Field label="Keywords, one per line, or rows from a spreadsheet">
              <Textarea
                value={pasted}
                onChange={({ target }) => setPasted(target.value)}
                required
                autoFocus
              />
            </Field>
            <div className="flex justify-end gap-2">
              <Button size="sm" variant="ghost" onClick={() => show(null)}>
                Cancel
              </Button>
              <Button size="sm" type="submit" variant="primary" loading={preview.isPending}>
                Preview
              </Button>
            </div>
          </Form>
        )}
        {preview.error && (
          <Notice tone="bad" title={`${preview.variables.name} could not be imported`}>
            {preview.error.message}
          </Notice>
        )}
      </CardBody>
      <Dialog
        title="Preview of the import"
        description={`${preview.variables?.name} has been read. Nothing is stored yet.`}
        open={preview.isSuccess}
        onOpenChange={preview.reset}
      >
        {preview.data && (
          <ImportPreview file={preview.variables} result={preview.data} onImported={() => show(null)} />
        )}
      </Dialog>
    </Card>
  );
}
