import { Button } from "@/components/ui/button";
import { Form } from "@/components/ui/form";
import { Input } from "@/components/ui/input";
import type { Proposal } from "@/lib/candidates/candidate-schema";
import { MAX_MONTHLY_USD } from "@/lib/candidates/limits";
import { formatDollars, formatList, plural } from "@/lib/format";

type Plan = Proposal["plan"];

const LIMITS: Record<Plan["limitFrom"], string> = {
  budget: "Sized for what your workspace's budget leaves for this site, with a tenth kept in reserve.",
  default: "Your workspace has no budget, so this is sized for a default amount.",
  request: "Sized for the amount that you gave.",
};

const ASSUMPTIONS: Record<Plan["assumed"][number], string> = {
  schedule: "a weekly schedule (yours is off)",
  engines: "four engines at a typical price (none is set up)",
  prices: "a typical price where an engine's is unknown",
};

export function PlanSummary({ plan, onLimit }: { plan: Plan; onLimit(monthlyUsd: number): void }) {
  const { limitUsd, limitFrom, committedUsd, keywordUsd, phrasings, engines, samples, schedule, assumed } =
    plan;
  const factors = [plural(phrasings, "phrasing"), plural(engines, "engine"), plural(samples, "sample")];

  function submit(typed: FormData) {
    onLimit(Number(typed.get("monthlyUsd")));
  }

  return (
    <div className="flex flex-wrap items-center justify-between gap-x-8 gap-y-3 border-b px-4 py-3 text-[13px] sm:px-5">
      <p className="flex-1 basis-80 text-muted">
        {LIMITS[limitFrom]} A keyword costs about {formatDollars(keywordUsd)} a month: {factors.join(" × ")},{" "}
        {schedule}.{committedUsd > 0 && ` What you track already takes ${formatDollars(committedUsd)}.`}
        {assumed.length > 0 && ` This assumes ${formatList(assumed.map((what) => ASSUMPTIONS[what]))}.`}
      </p>
      <Form onSubmit={submit} className="flex items-center gap-2">
        <label htmlFor="monthly-limit" className="font-medium">
          Dollars a month
        </label>
        <Input
          key={limitUsd}
          id="monthly-limit"
          name="monthlyUsd"
          type="number"
          min={0}
          max={MAX_MONTHLY_USD}
          step="any"
          required
          defaultValue={Number(limitUsd.toFixed(2))}
          className="h-8 w-24"
        />
        <Button size="sm" type="submit">
          Refit
        </Button>
      </Form>
    </div>
  );
}
