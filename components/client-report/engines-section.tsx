import {
  describeChange,
  formatDifference,
  formatDifferenceRange,
} from "@/components/changes/describe-change";
import { VerdictLabel } from "@/components/changes/verdict-badge";
import { engineColor } from "@/components/ui/engine-color";
import { EngineLabel } from "@/components/ui/engine-label";
import { Td, Th } from "@/components/ui/table";
import type { Change } from "@/lib/changes/change-schema";
import type { ClientReport } from "@/lib/client-reports/client-report-schema";
import { formatCount, formatDay, plural } from "@/lib/format";
import { RateCells, RateHeadings } from "./rate-cells";
import { ReportSection, ReportTable } from "./report-section";

/** A verdict on fewer of the answers than this says so, since its figures can be far from the rate. */
const NEARLY_ALL = 0.9;

function VerdictRow({ change, silentDay }: { change: Change; silentDay: string | undefined }) {
  const { difference, after } = change;
  return (
    <tr className="border-t-0!">
      <Td colSpan={5} className="pt-0! pb-2.5!">
        <div className="flex items-start gap-x-3 gap-y-1 text-muted text-xs leading-5 max-sm:flex-col">
          <span className="flex w-32 shrink-0">
            <VerdictLabel change={change} />
          </span>
          <p>
            {/* How many more samples to take is the sender's concern. */}
            {describeChange({ ...change, moreSamples: null })}{" "}
            {difference !== null && (
              <span className="whitespace-nowrap">
                ({formatDifference(difference)}, 95% range {formatDifferenceRange(change)})
              </span>
            )}
            {difference !== null && after.checks < after.allChecks * NEARLY_ALL && (
              <span className="block">
                Only {formatCount(after.checks)} of this period's {plural(after.allChecks, "answer")} could be
                compared like for like.
              </span>
            )}
            {silentDay && (
              <span className="block text-warn">
                Read with care: the provider may have silently changed this model around{" "}
                {formatDay(silentDay)}.
              </span>
            )}
          </p>
        </div>
      </Td>
    </tr>
  );
}

export function EnginesSection({ report: { summary, comparison, silentUpdates } }: { report: ClientReport }) {
  const changes = comparison.overall.before.allChecks > 0 ? comparison.data : [];
  return (
    <ReportSection
      splits
      title="Engine by engine"
      note={
        changes.length > 0 &&
        "A verdict compares each question with itself in the period before, so its figures can differ from the rate above it."
      }
    >
      <ReportTable label="Engines">
        <thead>
          <tr>
            <Th className="sm:w-32">Engine</Th>
            <RateHeadings label="Named or cited" barWidth="w-1/3" />
          </tr>
        </thead>
        {summary.byEngine.map(({ engine, ...rate }) => {
          const change = changes.find((one) => one.engine === engine);
          const silent = silentUpdates.find((one) => one.engine === engine);
          return (
            <tbody key={engine} className="break-inside-avoid">
              <tr>
                <Td className="max-w-40 font-medium">
                  <EngineLabel engine={engine} />
                </Td>
                <RateCells rate={rate} color={engineColor(engine)} />
              </tr>
              {change && <VerdictRow change={change} silentDay={silent?.day} />}
            </tbody>
          );
        })}
      </ReportTable>
    </ReportSection>
  );
}
