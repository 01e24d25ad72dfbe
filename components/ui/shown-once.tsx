import { CopyField } from "./copy-field";
import { DialogClose, DialogFooter } from "./dialog";
import { Field } from "./field";

/** The last step of a Dialog that made a secret. */
export function ShownOnce({ label, value, hint = "" }: { label: string; value: string; hint?: string }) {
  return (
    <>
      <Field label={label} hint={`Copy it now. It is not shown again. ${hint}`}>
        <CopyField autoFocus value={value} />
      </Field>
      <DialogFooter>
        <DialogClose variant="primary">Done</DialogClose>
      </DialogFooter>
    </>
  );
}
