import { useMutation } from "@tanstack/react-query";
import { Pencil, Plus, X } from "lucide-react";
import { useRef, useState } from "react";
import { toast } from "sonner";
import { useSite } from "@/components/sites/site-context";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { showError } from "@/components/ui/show-error";
import { Switch } from "@/components/ui/switch";
import { TextForm } from "@/components/ui/text-form";
import type { Keyword, Query } from "@/lib/keywords/keyword-schema";
import { BrandedBadge } from "./branded-badge";
import { QuerySource } from "./provenance";
import { SuggestPhrasingsButton } from "./suggest-phrasings-button";
import { useKeywordEdits } from "./use-keywords";

const NEW = "new";

interface PhrasingProps {
  keywordId: string;
  query: Query;
  takesFocus: boolean;
  onEdit(): void;
  onRemove(): void;
}

function Phrasing({ keywordId, query, takesFocus, onEdit, onRemove }: PhrasingProps) {
  const { canEdit } = useSite();
  const { updatePhrasing, removePhrasing, addPhrasing } = useKeywordEdits();
  const toggle = useMutation({
    mutationFn: (enabled: boolean) => updatePhrasing(keywordId, query.id, { enabled }),
    // Quick presses reach the server in their order.
    scope: { id: query.id },
    onError: showError,
  });

  async function restore() {
    const { id } = await addPhrasing(keywordId, query.text);
    if (!query.enabled) await updatePhrasing(keywordId, id, { enabled: false });
  }

  const remove = useMutation({
    mutationFn: () => removePhrasing(keywordId, query.id),
    onMutate: onRemove,
    onSuccess: () =>
      toast.success("Phrasing removed", {
        description: "Its past answers stay.",
        action: { label: "Undo", onClick: () => restore().catch(showError) },
      }),
    onError: showError,
  });
  const isOn = toggle.isPending ? toggle.variables : query.enabled;

  return (
    <>
      <Switch
        aria-label={`Ask “${query.text}”`}
        checked={isOn}
        onCheckedChange={toggle.mutate}
        disabled={!canEdit}
        className="mt-1.5 mr-2.5"
      />
      <div className="flex min-h-8 min-w-0 flex-1 flex-wrap items-center gap-x-2 py-1">
        <span className={cn("wrap-anywhere", !isOn && "text-muted")}>{query.text}</span>
        {query.branded && <BrandedBadge />}
        <QuerySource query={query} />
      </div>
      {canEdit && (
        <div className="flex transition-opacity pointer-fine:opacity-0 group-focus-within:opacity-100 group-hover:opacity-100">
          <Button
            variant="ghost"
            size="icon"
            aria-label={`Edit “${query.text}”`}
            autoFocus={takesFocus}
            onClick={onEdit}
          >
            <Pencil className="size-3.5" />
          </Button>
          <Button
            variant="ghost"
            size="icon"
            aria-label={`Remove “${query.text}”`}
            disabled={remove.isPending}
            onClick={() => remove.mutate()}
          >
            <X />
          </Button>
        </div>
      )}
    </>
  );
}

export function PhrasingList({ keyword }: { keyword: Keyword }) {
  const { site, canEdit } = useSite();
  const { addPhrasing, updatePhrasing } = useKeywordEdits();
  /** Which phrasing's form is open, or else which one's button takes the focus back from it. */
  const [editor, setEditor] = useState<{ id: string; isOpen: boolean }>();
  const open = (id: string) => setEditor({ id, isOpen: true });
  const close = (id: string) => setEditor({ id, isOpen: false });
  const editingId = editor?.isOpen ? editor.id : undefined;
  const addButton = useRef<HTMLButtonElement>(null);

  return (
    <ul aria-label={`Phrasings of “${keyword.text}”`} className="text-[13px]">
      {keyword.queries.map((query) => (
        <li key={query.id} className="group flex items-start">
          {editingId === query.id ? (
            <TextForm
              label="Phrasing"
              initialText={query.text}
              hint="New words start a new history. Past answers stay under the old ones."
              submitLabel="Save"
              onSave={async (text) => close((await updatePhrasing(keyword.id, query.id, { text })).id)}
              onCancel={() => close(query.id)}
            />
          ) : (
            <Phrasing
              keywordId={keyword.id}
              query={query}
              takesFocus={editor?.id === query.id}
              onEdit={() => open(query.id)}
              onRemove={() => addButton.current?.focus()}
            />
          )}
        </li>
      ))}
      {canEdit && (
        <li className="flex flex-wrap gap-x-2">
          {editingId === NEW ? (
            <TextForm
              label="New phrasing"
              hint="It is asked exactly as you write it."
              submitLabel="Add"
              onSave={(text) => addPhrasing(keyword.id, text).then(() => close(NEW))}
              onCancel={() => close(NEW)}
            />
          ) : (
            <Button
              ref={addButton}
              variant="ghost"
              size="sm"
              autoFocus={editor?.id === NEW}
              onClick={() => open(NEW)}
              className="gap-4.5 px-2 font-normal"
            >
              <Plus />
              Add a phrasing
            </Button>
          )}
          {editingId !== NEW && !site.isSample && <SuggestPhrasingsButton keyword={keyword} />}
        </li>
      )}
    </ul>
  );
}
