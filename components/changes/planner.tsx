import { useState } from "react";
import { useFiltered } from "@/components/filters/filter-context";
import { useSite } from "@/components/sites/site-context";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { EngineLabel } from "@/components/ui/engine-label";
import { Loaded } from "@/components/ui/loaded";
import { Select } from "@/components/ui/select";
import { Table, Td, Th } from "@/components/ui/table";
import { UNPRICED_CALL_USD } from "@/lib/budget/terms";
import type { Plan } from "@/lib/changes/plan-schema";
import { formatCount, formatDollars, plural } from "@/lib/format";
import { MAX_SAMPLES } from "@/lib/sites/limits";
import { ALL_DAYS } from "./use-markers";

const POINTS = [2, 3, 5, 10, 15, 20, 30];
const SAMPLES = Array.from({ length: MAX_SAMPLES }, (_, index) => index + 1);

function PlanTable({ plan: { data, daysBetweenRuns } }: { plan: Plan }) {
  if (data.length === 0)
    return (
      <CardBody className="pt-0 text-muted">
        Start a run first: a plan rests on how much your answers vary.
      </CardBody>
    );
  return (
    <>
      <Table label="What each period needs">
        <thead className="border-t">
          <tr>
            <Th>Engine</Th>
            <Th numeric>Samples</Th>
            <Th numeric className="max-sm:hidden">
              Questions
            </Th>
            <Th numeric className="max-sm:hidden">
              Answers
            </Th>
            <Th numeric>Days</Th>
            <Th numeric>Cost</Th>
          </tr>
        </thead>
        <tbody>
          {data.map(({ engine, samples, queries, checks, days, costUsd, costAssumed }) => (
            <tr key={engine}>
              <Td>
                <EngineLabel engine={engine} />
              </Td>
              <Td numeric>{formatCount(samples)}</Td>
              <Td numeric className="max-sm:hidden">
                {formatCount(queries)}
              </Td>
              <Td numeric className="max-sm:hidden">
                {formatCount(checks)}
              </Td>
              <Td numeric>{formatCount(days)}</Td>
              <Td numeric>
                {formatDollars(costUsd)}
                {costAssumed && "*"}
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
      <CardBody className="border-t py-3 text-muted text-xs">
        Each of the two periods needs this much, with a run every {daysBetweenRuns === 7 ? "week" : "day"}. A
        real change of that size is then found four times in five.
        {data.some(({ costAssumed }) => costAssumed) &&
          ` * The price is not known, so ${formatDollars(UNPRICED_CALL_USD)} an answer is assumed.`}
      </CardBody>
    </>
  );
}

export function Planner() {
  const [points, setPoints] = useState(10);
  const [samples, setSamples] = useState(useSite().site.samples);
  const query = useFiltered<Plan>("/plan", { ...ALL_DAYS, change: points / 100, samples });
  return (
    <Card role="region" aria-label="Planner">
      <CardHeader
        title="What would it take to see a change?"
        description="Worked out from how much the answers to your questions vary."
        actions={
          <>
            <Select
              size="sm"
              aria-label="Size of the change"
              value={points}
              onChange={({ target }) => setPoints(Number(target.value))}
            >
              {POINTS.map((choice) => (
                <option key={choice} value={choice}>
                  {choice}-point change
                </option>
              ))}
            </Select>
            <Select
              size="sm"
              aria-label="Samples in a run"
              value={samples}
              onChange={({ target }) => setSamples(Number(target.value))}
            >
              {SAMPLES.map((choice) => (
                <option key={choice} value={choice}>
                  {plural(choice, "sample")} a run
                </option>
              ))}
            </Select>
          </>
        }
      />
      <Loaded query={query} skeleton="m-4 h-48">
        {(plan) => <PlanTable plan={plan} />}
      </Loaded>
    </Card>
  );
}
