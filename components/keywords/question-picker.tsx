import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { DialogClose, DialogFooter } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { plural } from "@/lib/format";

interface QuestionPickerProps {
  questions: readonly { text: string; branded: boolean }[];
  onAccept(texts: string[]): Promise<unknown>;
  /** Where the questions came from. */
  children?: ReactNode;
}

/** For a Dialog. None is ticked at first, since each adds to the cost of every run. */
export function QuestionPicker({ questions, onAccept, children }: QuestionPickerProps) {
  const [ticked, setTicked] = useState<string[]>([]);
  const picked = questions.map(({ text }) => text).filter((text) => ticked.includes(text));
  const accept = useMutation({ mutationFn: () => onAccept(picked) });
  return (
    <>
      <ul aria-label="Proposed questions" className="divide-y rounded-lg border">
        {questions.map(({ text, branded }) => (
          <li key={text} className="flex items-start justify-between gap-3 px-3 py-2.5">
            <Checkbox
              label={
                <span dir="auto" className="wrap-anywhere font-normal">
                  {text}
                </span>
              }
              checked={picked.includes(text)}
              onCheckedChange={(isOn) =>
                setTicked(isOn ? [...picked, text] : picked.filter((other) => other !== text))
              }
            />
            {branded && <Badge tone="accent">Branded</Badge>}
          </li>
        ))}
      </ul>
      <p className="mt-3 text-muted text-xs leading-normal">
        {children} Each question that you track adds a call per engine and sample to every run.
      </p>
      {accept.error && (
        <Notice tone="bad" className="mt-3">
          {accept.error.message}
        </Notice>
      )}
      <DialogFooter>
        <DialogClose />
        <Button
          variant="primary"
          disabled={picked.length === 0}
          loading={accept.isPending}
          onClick={() => accept.mutate()}
        >
          Track {picked.length > 0 ? plural(picked.length, "question") : "questions"}
        </Button>
      </DialogFooter>
    </>
  );
}
