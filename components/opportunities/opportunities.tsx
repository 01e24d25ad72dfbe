"use client";

import { Lightbulb } from "lucide-react";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import { useState } from "react";
import { ExportButton } from "@/components/exports/export-button";
import { useFiltered, useReportLink } from "@/components/filters/filter-context";
import { Report } from "@/components/filters/report";
import { WithAnswers } from "@/components/filters/with-answers";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card, CardFooter, CardHeader } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { InfoPopover } from "@/components/ui/info-popover";
import { Loaded } from "@/components/ui/loaded";
import { PageHeader } from "@/components/ui/page-header";
import { Select } from "@/components/ui/select";
import type { Opportunity } from "@/lib/insights/insight-schema";
import { MAX_OPPORTUNITIES_PER_KIND, OPPORTUNITY_KINDS } from "@/lib/insights/vocabulary";
import { KINDS } from "./kinds";
import { FoldedOpportunity, LeadingOpportunity } from "./opportunity-item";

const ROWS_AT_FIRST = 15;
const parseKind = parseAsStringLiteral(OPPORTUNITY_KINDS);

const keyOf = ({ kind, checksFilter }: Opportunity) => `${kind} ${checksFilter}`;

function Rule() {
  return (
    <InfoPopover label="About the ranking">
      “Answers to gain” counts the answers in this period that went the wrong way, at the low end of their 95%
      range: 8 of 10 count as 4.9, and 80 of 100 as 71. It is what is at stake, not a forecast. One answer can
      be behind several opportunities, so they do not add up.
    </InfoPopover>
  );
}

function Others({ others }: { others: readonly Opportunity[] }) {
  const [chosen, setKind] = useQueryState("kind", parseKind);
  const [showsAll, setShowsAll] = useState(false);
  const byKind = Map.groupBy(others, ({ kind }) => kind);
  const ofKind = chosen && byKind.get(chosen);
  const rows = ofKind ?? others;
  return (
    <Card role="region" aria-label="After that" className="overflow-hidden">
      <CardHeader
        title="After that"
        description="The rest, by answers to gain. Open one for its evidence and next step."
        actions={
          <Select
            size="sm"
            aria-label="Kind"
            value={ofKind ? chosen : ""}
            onChange={(event) => setKind(parseKind.parse(event.target.value))}
          >
            <option value="">All kinds ({others.length})</option>
            {[...byKind].map(([kind, { length }]) => (
              <option key={kind} value={kind}>
                {KINDS[kind].plural} ({length})
              </option>
            ))}
          </Select>
        }
      />
      <ol className="divide-y border-t">
        {rows.slice(0, showsAll ? undefined : ROWS_AT_FIRST).map((opportunity) => (
          <FoldedOpportunity key={keyOf(opportunity)} opportunity={opportunity} />
        ))}
      </ol>
      {!showsAll && rows.length > ROWS_AT_FIRST && (
        <CardFooter className="justify-center">
          <Button size="sm" onClick={() => setShowsAll(true)}>
            Show all {rows.length}
          </Button>
        </CardFooter>
      )}
    </Card>
  );
}

function Ranking({ ranked }: { ranked: readonly Opportunity[] }) {
  const link = useReportLink();
  const leads = ranked.filter((one) => one === ranked.find(({ kind }) => kind === one.kind));
  const others = ranked.filter((one) => !leads.includes(one));
  if (ranked.length === 0) {
    return (
      <Card>
        <EmptyState
          icon={Lightbulb}
          title="Nothing stands out yet"
          description="An opportunity needs a miss that repeats. Try a longer period, start another run, or track more competitors."
          actions={<ButtonLink href={link("/competitors")}>See suggested competitors</ButtonLink>}
        />
      </Card>
    );
  }
  return (
    <>
      <Card role="region" aria-label="Start here">
        <CardHeader
          title={
            <>
              Start here <Rule />
            </>
          }
          description="The largest of each kind, ranked by a cautious count of the answers that you could gain."
          actions={<ExportButton table="opportunities" />}
        />
        <ol className="divide-y border-t">
          {leads.map((opportunity) => (
            <LeadingOpportunity key={keyOf(opportunity)} opportunity={opportunity} />
          ))}
        </ol>
      </Card>
      {others.length > 0 && <Others others={others} />}
    </>
  );
}

function Found() {
  const limit = MAX_OPPORTUNITIES_PER_KIND * OPPORTUNITY_KINDS.length;
  const query = useFiltered<{ data: Opportunity[] }>("/opportunities", { limit });
  return (
    <Loaded query={query} skeleton="h-96" className="space-y-4">
      {({ data }) => <Ranking ranked={data} />}
    </Loaded>
  );
}

export function Opportunities() {
  return (
    <>
      <PageHeader title="Opportunities" description="What to do next, with the answers that show why." />
      <Report>
        <WithAnswers>{() => <Found />}</WithAnswers>
      </Report>
    </>
  );
}
