import { ArrowRight, ChartLine } from "lucide-react";
import { useQueryCount } from "@/components/keywords/use-query-count";
import { useCurrentRun } from "@/components/runs/use-current-run";
import { useSite } from "@/components/sites/site-context";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Loaded } from "@/components/ui/loaded";
import { plural } from "@/lib/format";
import { stepPath } from "./steps";

function NextStep({ questions }: { questions: number }) {
  const { site, canEdit } = useSite();
  const isRunning = useCurrentRun()?.endedAt === null;
  const empty = { icon: ChartLine, title: "No answers yet" };
  if (isRunning) return <EmptyState {...empty} description="The figures fill in as the engines answer." />;
  if (!canEdit)
    return <EmptyState {...empty} description="They appear once an owner or an editor starts a run." />;
  const [step, label, advice] =
    questions === 0
      ? ([
          "keywords",
          "Add keywords",
          "Add the keywords that your buyers search for, then start a run",
        ] as const)
      : ([
          "run",
          "Get your first result",
          `${plural(questions, "question is", "questions are")} ready. Start a run`,
        ] as const);
  return (
    <EmptyState
      {...empty}
      description={`${advice} to see how often engines name ${site.name}. Answers collected elsewhere can be imported.`}
      actions={
        <ButtonLink href={stepPath(site.id, step)}>
          {label} <ArrowRight />
        </ButtonLink>
      }
    />
  );
}

/** Leads to the set-up step that is still missing. */
export function NoAnswersYet() {
  return (
    <Loaded query={useQueryCount()} skeleton="h-72">
      {({ asked }) => (
        <Card>
          <NextStep questions={asked} />
        </Card>
      )}
    </Loaded>
  );
}
