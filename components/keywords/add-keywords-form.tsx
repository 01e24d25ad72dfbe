import { useMutation } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { useState } from "react";
import { toast } from "sonner";
import { fieldErrors } from "@/components/api/field-errors";
import { useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { Field } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Textarea } from "@/components/ui/textarea";
import { useStoredState } from "@/components/use-stored-state";
import { formatCount, plural } from "@/lib/format";
import type { Keyword } from "@/lib/keywords/keyword-schema";
import { MAX_KEYWORDS_PER_REQUEST } from "@/lib/keywords/limits";
import { readPastedKeywords } from "./pasted-keywords";
import { useKeywordEdits } from "./use-keywords";

const EXAMPLES = "invoicing software\ncrm for dentists\nhow to send an invoice";

export function AddKeywordsForm({ onAdded }: { onAdded(keywords: Keyword[]): void }) {
  const { site } = useSite();
  const { addKeywords } = useKeywordEdits();
  const [typed = "", setTyped] = useStoredState<string>("sessionStorage", `keywords-draft:${site.id}`);
  const [expand, setExpand] = useState(true);
  const texts = readPastedKeywords(typed);
  const add = useMutation({
    mutationFn: (keywords: string[]) => addKeywords(keywords, expand),
    onSuccess(added, sent) {
      const known = sent.length - added.length;
      if (known > 0) toast(`${plural(known, "keyword was", "keywords were")} tracked already`);
      setTyped(undefined);
      onAdded(added);
    },
  });
  const errors = fieldErrors(add.error, ["keywords"]);

  return (
    <Form onSubmit={() => add.mutate(texts)} className="space-y-4">
      <Field
        label="Keywords, one per line"
        hint={`What your buyers search for before they know your name. Paste up to ${formatCount(MAX_KEYWORDS_PER_REQUEST)} at once.`}
        error={errors.keywords ?? errors.rest}
      >
        <Textarea
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          placeholder={EXAMPLES}
          required
        />
      </Field>
      <div className="flex flex-wrap items-end justify-end gap-x-6 gap-y-4">
        <Checkbox
          label="Write natural phrasings"
          hint={
            expand
              ? "Each becomes a few questions that you can edit."
              : "Each line is asked exactly as you typed it."
          }
          checked={expand}
          onCheckedChange={setExpand}
          className="flex-1 basis-64"
        />
        <Button type="submit" variant={texts.length > 0 ? "primary" : "secondary"} loading={add.isPending}>
          <Plus />
          Add {texts.length > 0 ? plural(texts.length, "keyword") : "keywords"}
        </Button>
      </div>
    </Form>
  );
}
