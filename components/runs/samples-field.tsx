import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { plural } from "@/lib/format";
import { MAX_SAMPLES } from "@/lib/sites/limits";

const HINT =
  "Engines answer differently each time. Asking more than once gives a surer rate, and costs more.";

interface SamplesFieldProps {
  value: number;
  max?: number;
  /** Shows the list alone, without its label and hint. */
  isBare?: boolean;
  onValueChange(samples: number): void;
}

export function SamplesField({ value, max = MAX_SAMPLES, isBare, onValueChange }: SamplesFieldProps) {
  const choices = Array.from({ length: max }, (_, index) => index + 1);
  return (
    <Field label="Samples per question" hidesLabel={isBare} hint={!isBare && HINT}>
      <Select value={value} onChange={({ target }) => onValueChange(Number(target.value))} className="w-36">
        {choices.map((samples) => (
          <option key={samples} value={samples}>
            {plural(samples, "sample")}
          </option>
        ))}
      </Select>
    </Field>
  );
}
