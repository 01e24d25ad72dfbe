import { Notice } from "@/components/ui/notice";
import { formatCount, plural } from "@/lib/format";
import type { AnswerImport } from "@/lib/imports/import-schema";
import { SkippedRows } from "./skipped-rows";

export function ImportResult({ fileName, result }: { fileName: string; result: AnswerImport }) {
  const { imported, duplicates, skipped } = result;
  const counts = { Imported: imported, Duplicates: duplicates, Skipped: skipped.length };
  return (
    <div className="space-y-4">
      <Notice tone={imported > 0 ? "good" : "neutral"}>
        {imported > 0 ? `Imported ${plural(imported, "answer")}` : "Nothing new was imported"} from {fileName}
        .
      </Notice>
      <dl className="grid grid-cols-3 gap-4 rounded-lg bg-subtle px-3.5 py-3">
        {Object.entries(counts).map(([label, count]) => (
          <div key={label}>
            <dt className="text-muted text-xs">{label}</dt>
            <dd className="font-semibold text-base tabular-nums">{formatCount(count)}</dd>
          </div>
        ))}
      </dl>
      {skipped.length > 0 && <SkippedRows skipped={skipped} />}
    </div>
  );
}
