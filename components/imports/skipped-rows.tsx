import type { SkippedRow } from "@/lib/files/records";
import { formatCount, plural } from "@/lib/format";

const REASONS_SHOWN = 20;
const ROWS_SHOWN = 8;

function listRows(rows: number[]): string {
  const more = rows.length > ROWS_SHOWN ? ` and ${formatCount(rows.length - ROWS_SHOWN)} more` : "";
  return `${rows.length === 1 ? "Row" : "Rows"} ${rows.slice(0, ROWS_SHOWN).join(", ")}${more}`;
}

export function SkippedRows({ skipped }: { skipped: SkippedRow[] }) {
  const reasons = [...Map.groupBy(skipped, ({ reason }) => reason)];
  return (
    <div className="text-[13px]">
      <h3 className="font-medium">Why rows were skipped</h3>
      <p className="text-muted">Correct them and import the file again: only they will be added.</p>
      <ul className="mt-2 divide-y rounded-lg border">
        {reasons.slice(0, REASONS_SHOWN).map(([reason, rows]) => (
          <li key={reason} className="wrap-anywhere px-3 py-2">
            {reason}
            <span className="block text-muted text-xs">{listRows(rows.map(({ row }) => row))}</span>
          </li>
        ))}
        {reasons.length > REASONS_SHOWN && (
          <li className="px-3 py-2 text-muted">
            And {plural(reasons.length - REASONS_SHOWN, "other reason")}.
          </li>
        )}
      </ul>
    </div>
  );
}
