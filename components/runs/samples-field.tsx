import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { plural } from "@/lib/format";
import { MAX_SAMPLES } from "@/lib/sites/limits";

const CHOICES = Array.from({ length: MAX_SAMPLES }, (_, index) => index + 1);

export function SamplesField({
  value,
  onValueChange,
}: {
  value: number;
  onValueChange(samples: number): void;
}) {
  return (
    <Field
      label="Samples per question"
      hint="Engines answer differently each time. Asking more than once gives a surer rate, and costs more."
    >
      <Select value={value} onChange={({ target }) => onValueChange(Number(target.value))} className="w-36">
        {CHOICES.map((samples) => (
          <option key={samples} value={samples}>
            {plural(samples, "sample")}
          </option>
        ))}
      </Select>
    </Field>
  );
}
