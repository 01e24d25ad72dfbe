import { Badge } from "@/components/ui/badge";
import { Table, Td, Th } from "@/components/ui/table";
import { formatCount, formatList, NO_VALUE } from "@/lib/format";
import { coefficientRange, formatCoefficient } from "@/lib/reports/describe-proof-study";
import type { ProofStudy } from "@/lib/reports/report-schema";
import { AsTable, Figure, KeyFigures, Prose, Section } from "./article";
import { RangeChart } from "./range-chart";

function Correlations({ study }: { study: ProofStudy }) {
  const { pearson, spearman, pairedSites, comparableChecks, scoreVersions } = study;
  if (!pearson || !spearman) return null;
  const rows = Object.entries({ Pearson: pearson, Spearman: spearman }).map(([label, correlation]) => {
    const { coefficient, ciLower: lower, ciUpper: upper } = correlation;
    return {
      key: label,
      label,
      color: "var(--color-accent)",
      value: coefficient,
      valueText: formatCoefficient(coefficient),
      rangeText: coefficientRange(correlation) ?? "no interval",
      range: lower === null || upper === null ? null : { lower, upper },
    };
  });
  return (
    <Section id="correlation" title="How closely they move together">
      <Figure
        caption={
          <>
            <Badge className="font-normal">~indicative</Badge> At +1 the two changes go in step, at 0 they are
            unrelated, and at −1 they are opposed. The band is the 95% interval. Spearman's figure uses ranks,
            so one unusual site sways it less. From {formatCount(comparableChecks ?? 0)} API answers and score
            version {formatList(scoreVersions)}.
          </>
        }
      >
        <RangeChart
          rows={rows}
          ticks={[-1, -0.5, 0, 0.5, 1]}
          formatTick={(tick) => formatCoefficient(tick).replace(/\.?0+$/, "")}
        />
      </Figure>
      <AsTable>
        <Table label="Correlations">
          <thead>
            <tr>
              <Th>Measure</Th>
              <Th numeric>Coefficient</Th>
              <Th numeric>95% interval</Th>
              <Th numeric>Sites</Th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ label, valueText, rangeText }) => (
              <tr key={label}>
                <Td>{label}</Td>
                <Td numeric>{valueText}</Td>
                <Td numeric>{rangeText}</Td>
                <Td numeric>{formatCount(pairedSites)}</Td>
              </tr>
            ))}
          </tbody>
        </Table>
      </AsTable>
    </Section>
  );
}

export function ProofStudyFindings({ study }: { study: ProofStudy }) {
  const { auditedSites, reauditedSites, pairedSites, minPairs, correlation } = study;
  return (
    <>
      <KeyFigures
        figures={[
          { label: "Sites audited", value: formatCount(auditedSites), note: "with a readiness score" },
          { label: "Audited again", value: formatCount(reauditedSites), note: "far enough apart" },
          {
            label: "Paired sites",
            value: formatCount(pairedSites),
            note: "with comparable answers near both audits",
          },
          correlation === null
            ? { label: "Correlation", value: NO_VALUE, note: `needs ${minPairs} paired sites that differ` }
            : {
                label: "Correlation",
                value: formatCoefficient(correlation),
                note: "Pearson's, from −1 to +1",
              },
        ]}
      />
      <Correlations study={study} />
      <Section id="cause" title="A correlation is not a cause">
        <Prose>
          The readiness score rates how easy a site's pages are for an AI engine to read. This study asks
          whether sites that raised it also came to be named more often, comparing each with itself on the
          same questions and models.
        </Prose>
        <Prose>
          Nobody was assigned to improve their pages. Teams that do so tend to launch, publish and advertise
          too, and any of that can move citations. Whatever the number, it is no promise that a higher score
          brings more of them.
        </Prose>
      </Section>
    </>
  );
}
