import { MENTION_LABELS, SOURCE_LABELS } from "@/components/figures/labels";
import { mentionColor, SOURCE_COLORS } from "@/components/figures/mention-badge";
import { formatShare } from "@/components/figures/share";
import { Badge } from "@/components/ui/badge";
import { MENTION_TYPES, SOURCE_TYPES } from "@/db/vocabulary";
import { engineLabel } from "@/lib/engines/catalog";
import { formatCount, formatList, formatPercent, plural } from "@/lib/format";
import { clusteredRange, highestRateFirst } from "@/lib/reports/describe-state-of-ai";
import type { PublicFigures, StateOfAi } from "@/lib/reports/report-schema";
import { KeyFigures, Prose, Section, Terms } from "./article";
import { EngineRates } from "./engine-rates";
import { SplitChart } from "./split-chart";
import { TrendSection } from "./trend-section";

const MENTION_PARTS = MENTION_TYPES.map((type) => ({
  label: MENTION_LABELS[type].label,
  color: mentionColor(type),
  countIn: (figures: PublicFigures) => figures.mentionTypes[type],
}));

const SOURCE_PARTS = SOURCE_TYPES.map((type) => ({
  // The reader is not the brand's owner.
  label: type === "url_cited" ? "Page cited" : SOURCE_LABELS[type].label,
  color: SOURCE_COLORS[type],
  countIn: (figures: PublicFigures) => figures.sourceTypes[type],
}));

/** The dashboard's badge opens a popover. This one needs no script. */
function RateBadge({ figures }: { figures: PublicFigures }) {
  const { checks, modelPins, promptVersions } = figures;
  return (
    <Badge
      className="font-normal"
      title={`From ${plural(checks, "answer")} by ${formatList(modelPins)}, prompt ${formatList(promptVersions)}. Another run may differ.`}
    >
      ~indicative <span className="font-medium text-ink">{clusteredRange(figures)}</span>
    </Badge>
  );
}

export function StateOfAiFindings({ report }: { report: StateOfAi }) {
  const { overall, totalSites, citedSites } = report;
  if (!overall) return null;
  const engines = highestRateFirst(report.engines);
  const { checks, failed, mentionTypes, sourceTypes } = overall;
  const shareOf = (count: number) => formatShare(count, checks).value;
  return (
    <>
      <KeyFigures
        figures={[
          {
            label: "Citation rate",
            value: formatPercent(overall.rate),
            note: <RateBadge figures={overall} />,
          },
          {
            label: "Answers",
            value: formatCount(checks),
            note: `${formatCount(failed)} failed, not counted`,
          },
          {
            label: "Sites cited",
            value: formatCount(citedSites),
            note: `of ${formatCount(totalSites)} tracked`,
          },
          { label: "Engines", value: formatCount(engines.length), note: "by API, not by app" },
        ]}
      />
      <EngineRates engines={engines} minChecks={report.minChecks} />
      <Section id="mentions" title="What the answers say">
        <Prose>
          The brand was the pick in {shareOf(mentionTypes.recommended)} of answers, and{" "}
          {shareOf(mentionTypes.negative)} spoke against it. Both count towards the citation rate.
        </Prose>
        <SplitChart
          label="Mention types by engine"
          caption="Shares of each engine's answers; the key gives those of all answers. A compared brand is set against a peer without being the pick, and a mentioned one appears in any other way."
          {...{ overall, engines, parts: MENTION_PARTS }}
        />
      </Section>
      <Section id="sources" title="Cited, or only named">
        <Prose>
          In {shareOf(sourceTypes.url_cited)} of answers the engine cited a page of the brand's own site. In{" "}
          {shareOf(sourceTypes.brand_memory)} it named the brand and cited none.
        </Prose>
        <SplitChart
          label="Source types by engine"
          caption="An engine that does not search the web can only name a brand. A page that was retrieved and not cited does not count."
          {...{ overall, engines, parts: SOURCE_PARTS }}
        />
      </Section>
      <TrendSection report={{ ...report, engines }} />
      <Section id="models" title="The models behind the figures">
        <Terms
          terms={engines.map(({ engine, modelPins, promptVersions }) => [
            engineLabel(engine),
            <span key={engine}>
              <span className="wrap-anywhere font-mono text-[13px] text-ink">{modelPins.join(", ")}</span> ·
              prompt {formatList(promptVersions)}
            </span>,
          ])}
        />
        <Prose>
          The model can change behind an id without a date, and an id that might name a customer is
          undisclosed. The sites chose to be tracked, so they are no random sample of brands.
        </Prose>
      </Section>
    </>
  );
}
