import { Notice } from "@/components/ui/notice";
import { formatDay } from "@/lib/format";
import { currentMethodology, METHODOLOGIES } from "@/lib/reports/methodology";
import type { Methodology } from "@/lib/reports/methodology/types";
import { Prose, Section, Terms, TitleBlock } from "./article";
import { PublicFrame } from "./public-frame";

export const METHODOLOGY_LEDE =
  "What Citegauge's public reports count, what they leave out, and how far their figures can be trusted.";

const CHANGES = { id: "changes", heading: "Versions and change notes" };

export function MethodologyArticle({ methodology }: { methodology: Methodology }) {
  const { version, publishedOn, sections } = methodology;
  return (
    <PublicFrame open="/methodology">
      <TitleBlock
        kicker={`Methodology ${version} · ${formatDay(publishedOn)}`}
        title="How the reports are made"
        lede={METHODOLOGY_LEDE}
      >
        {methodology !== currentMethodology() && (
          <Notice tone="warn">
            This version is kept for the editions made under it.{" "}
            <a href="/methodology" className="link">
              Read the current method
            </a>
            .
          </Notice>
        )}
        <nav aria-label="Contents" className="border-y py-4">
          <ol className="gap-x-8 sm:columns-3">
            {[...sections, CHANGES].map(({ id, heading }) => (
              <li key={id}>
                <a href={`#${id}`} className="link inline-block py-1">
                  {heading}
                </a>
              </li>
            ))}
          </ol>
        </nav>
      </TitleBlock>
      {sections.map(({ id, heading, paragraphs, terms }) => (
        <Section key={id} id={id} title={heading}>
          {paragraphs.map((paragraph) => (
            <Prose key={paragraph}>{paragraph}</Prose>
          ))}
          {terms && <Terms terms={terms} />}
        </Section>
      ))}
      <Section id={CHANGES.id} title={CHANGES.heading}>
        <ul className="divide-y border-y text-[15px] leading-relaxed">
          {METHODOLOGIES.map((entry) => (
            <li key={entry.version} className="grid gap-x-6 py-3 sm:grid-cols-[10rem_1fr]">
              <span>
                <a href={`/methodology/${entry.version}`} className="link mr-2 font-medium">
                  {entry.version}
                </a>{" "}
                <span className="text-muted">{formatDay(entry.publishedOn)}</span>
              </span>
              <span>{entry.changes.join(" ")}</span>
            </li>
          ))}
        </ul>
      </Section>
    </PublicFrame>
  );
}
