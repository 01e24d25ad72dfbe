import { ORIGIN_LABELS } from "@/components/figures/labels";
import { EngineLabel } from "@/components/ui/engine-label";
import { Td, Th } from "@/components/ui/table";
import type { ClientReport } from "@/lib/client-reports/client-report-schema";
import { isWeakPin } from "@/lib/engines/pins";
import { formatCount, formatInterval, formatList, plural } from "@/lib/format";
import { ReportSection, ReportTable } from "./report-section";

export function MethodSection({ report: { summary, queries, input } }: { report: ClientReport }) {
  const { checks, failed, clusteredCi, modelPins, byEngine } = summary;
  const hasClustered = clusteredCi.upper - clusteredCi.lower < 1;
  return (
    <ReportSection
      title="How this was measured"
      note={
        modelPins.some(isWeakPin) &&
        "* This model's name has no date, so the provider can change the model behind it."
      }
    >
      <div className="space-y-2 text-pretty text-[13px] leading-normal">
        <p>
          The report counts {plural(checks, "answer")} to {plural(queries, "question")} that{" "}
          {input.branded ? "name" : "leave out"} the brand. {ORIGIN_LABELS[input.origin].meaning} An answer
          counts when it names the brand or cites its site, even if it speaks against it.{" "}
          {failed === 0
            ? "No check failed."
            : `${plural(failed, "check")} gave no usable answer and count${failed === 1 ? "s" : ""} in no rate.`}
        </p>
        <p>
          Engines answer differently each time, so every rate here is indicative, and comes with the range in
          which it most likely lies (95% Wilson interval). Nothing is smoothed or filled in.{" "}
          {hasClustered &&
            `For other questions like these, the overall rate most likely lies within ${formatInterval(clusteredCi)}. `}
          A gain or a loss is claimed only under the same model and prompt, and only when chance cannot
          explain it.
        </p>
      </div>
      <ReportTable label="Models">
        <thead>
          <tr>
            <Th>Engine</Th>
            <Th>Models</Th>
            <Th className="max-sm:hidden">Prompt</Th>
            <Th numeric>Answers</Th>
            <Th numeric>Failed</Th>
          </tr>
        </thead>
        <tbody>
          {byEngine.map((figures) => (
            <tr key={figures.engine}>
              <Td className="max-w-40">
                <EngineLabel engine={figures.engine} />
              </Td>
              <Td className="wrap-anywhere min-w-28 font-mono text-xs">
                {figures.modelPins.map((pin) => (isWeakPin(pin) ? `${pin}*` : pin)).join(", ") || "Not named"}
              </Td>
              <Td className="max-sm:hidden">{formatList(figures.promptVersions)}</Td>
              <Td numeric>{formatCount(figures.checks)}</Td>
              <Td numeric>{formatCount(figures.failed)}</Td>
            </tr>
          ))}
        </tbody>
      </ReportTable>
    </ReportSection>
  );
}
