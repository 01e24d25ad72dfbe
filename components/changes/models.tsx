"use client";

import { EyeOff } from "lucide-react";
import { ExportButton } from "@/components/exports/export-button";
import { IndicativeBadge } from "@/components/figures/indicative-badge";
import { formatShare } from "@/components/figures/share";
import { WeakPinBadge } from "@/components/figures/weak-pin-badge";
import { useFiltered } from "@/components/filters/filter-context";
import { NoMatches } from "@/components/filters/no-matches";
import { Report } from "@/components/filters/report";
import { Card, CardHeader } from "@/components/ui/card";
import { EngineLabel } from "@/components/ui/engine-label";
import { Loaded } from "@/components/ui/loaded";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Table, Td, Th } from "@/components/ui/table";
import type { PinHistory } from "@/lib/changes/history-schema";
import { engineLabel } from "@/lib/engines/catalog";
import { formatCount, formatDay, formatPercent } from "@/lib/format";
import { Bridges } from "./bridges";
import { formatDifference, formatDifferenceRange } from "./describe-change";
import { ALL_DAYS } from "./use-markers";

function SilentUpdates({ pin }: { pin: PinHistory }) {
  return pin.silentUpdates.map((update) => (
    <Notice
      key={update.day}
      tone="warn"
      icon={EyeOff}
      title={`Possible silent update of ${engineLabel(pin.engine)} around ${formatDay(update.day)}`}
    >
      It still answers as {pin.modelPin}, but on the same questions it went from searching the web for{" "}
      {formatPercent(update.before)} of its answers to {formatPercent(update.after)} (
      {formatDifference(update.difference)}, 95% interval {formatDifferenceRange(update)}). Unless an admin
      changed its search setting, the provider changed something. Take care with comparisons across that day.
    </Notice>
  ));
}

function PinRow({ pin, isFirst }: { pin: PinHistory; isFirst: boolean }) {
  const searched = formatShare(pin.searched, pin.searchKnown);
  return (
    <tr>
      <Td className="font-medium">
        <EngineLabel engine={pin.engine} className={isFirst ? undefined : "sr-only"} />
      </Td>
      <Td>
        <span className="flex items-center gap-2 whitespace-nowrap">
          {pin.modelPin ? <span className="font-mono text-xs">{pin.modelPin}</span> : "Not named"}
          {pin.weak && <WeakPinBadge />}
        </span>
      </Td>
      <Td className="whitespace-nowrap">{formatDay(pin.firstDay)}</Td>
      <Td className="whitespace-nowrap">{formatDay(pin.lastDay)}</Td>
      <Td numeric>{formatCount(pin.checks)}</Td>
      <Td numeric>
        {pin.searchKnown === 0 ? (
          <span className="text-muted">Not known</span>
        ) : (
          <>
            <span className="mr-2">{searched.value}</span>
            <IndicativeBadge range={searched.range} basis={{ ...pin, checks: pin.searchKnown }} />
          </>
        )}
      </Td>
    </tr>
  );
}

function History() {
  const query = useFiltered<{ data: PinHistory[] }>("/models", ALL_DAYS);
  return (
    <Loaded query={query} skeleton="h-96" className="space-y-4">
      {({ data: pins }) =>
        pins.length === 0 ? (
          <NoMatches />
        ) : (
          <>
            {pins.map((pin) => (
              <SilentUpdates key={`${pin.engine} ${pin.modelPin}`} pin={pin} />
            ))}
            <Card>
              <CardHeader
                title="Model history"
                description="A pin is the model that an engine's reply names. The latest comes first."
                actions={<ExportButton table="models" params={ALL_DAYS} />}
              />
              <Table label="Model history">
                <thead>
                  <tr>
                    <Th>Engine</Th>
                    <Th>Model pin</Th>
                    <Th>First day</Th>
                    <Th>Last day</Th>
                    <Th numeric>Answers</Th>
                    <Th numeric>Searched the web</Th>
                  </tr>
                </thead>
                <tbody>
                  {pins.map((pin, index) => (
                    <PinRow
                      key={`${pin.engine} ${pin.modelPin}`}
                      pin={pin}
                      isFirst={pins[index - 1]?.engine !== pin.engine}
                    />
                  ))}
                </tbody>
              </Table>
            </Card>
          </>
        )
      }
    </Loaded>
  );
}

export function Models() {
  return (
    <>
      <PageHeader
        title="Models"
        description="Which model answered when, and how much of a change was its doing."
      />
      <Report hidesDates>
        <Bridges />
        <History />
      </Report>
    </>
  );
}
