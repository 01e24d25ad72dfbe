import Link from "next/link";
import { useState } from "react";
import { AnswerText } from "@/components/answers/answer-text";
import { CheckResult } from "@/components/answers/check-result";
import { marksOf } from "@/components/answers/marks";
import { useCheck } from "@/components/answers/use-check";
import { MENTION_LABELS } from "@/components/figures/labels";
import { useFiltered } from "@/components/filters/filter-context";
import { useSite } from "@/components/sites/site-context";
import { Fact, Facts } from "@/components/ui/facts";
import { Loaded } from "@/components/ui/loaded";
import { Select } from "@/components/ui/select";
import type { MovedQuery, Period } from "@/lib/changes/change-schema";
import type { Check } from "@/lib/checks/check-schema";
import { formatCount, formatDay, plural } from "@/lib/format";
import { MAX_PAGE_SIZE } from "@/lib/page-size";
import type { Page } from "@/lib/paging";

function Answer({ checkId }: { checkId: string }) {
  const { site } = useSite();
  const query = useCheck(checkId);
  return (
    <Loaded query={query} skeleton="h-72" className="space-y-3">
      {(check) => (
        <>
          <Facts>
            <Fact label="Result">
              <CheckResult check={check} />
            </Fact>
            <Fact label="Model">
              <span className="font-mono text-xs">{check.modelPin ?? "Not named"}</span>
            </Fact>
            <Fact label="Prompt">{check.promptVersion}</Fact>
          </Facts>
          <div className="border-t pt-3 text-[13px]">
            <AnswerText
              text={check.calls.find(({ id }) => id === check.evidenceId)?.responseFull ?? ""}
              marks={marksOf(check.findings)}
            />
          </div>
          <Link className="link text-[13px]" href={`/sites/${site.id}/answers/${check.id}`}>
            Sources and evidence
          </Link>
        </>
      )}
    </Loaded>
  );
}

interface AnswerSideProps {
  side: "before" | "after";
  moved: MovedQuery;
  period: Period;
}

/** One period's answers to a query that moved. */
export function AnswerSide({ side, moved, period }: AnswerSideProps) {
  const { queryId, engine, comparable, difference } = moved;
  const { cited, checks, modelPins, promptVersions } = moved[side];
  const query = useFiltered<Page<Check>>("/checks", {
    ...{ ...period, queryId, engine },
    purpose: "tracked",
    status: "completed",
    limit: MAX_PAGE_SIZE,
  });
  const [chosenId, setChosenId] = useState<string>();
  const title = side === "before" ? "Before" : "After";
  const showsMove = ({ mentionType }: Check) =>
    (mentionType !== "absent") === (difference > 0 === (side === "after"));
  const wasCompared = ({ modelPin, promptVersion }: Check) =>
    !comparable || (modelPins.includes(modelPin ?? "") && promptVersions.includes(promptVersion ?? ""));
  return (
    <section aria-label={title} className="min-w-0 rounded-lg border p-4">
      <h3 className="mb-3 flex flex-wrap items-baseline justify-between gap-x-3 font-semibold">
        {title}
        <span className="font-normal text-[13px] text-muted">
          Named in {formatCount(cited)} of {plural(checks, "answer")}
        </span>
      </h3>
      <Loaded query={query} skeleton="h-80" className="space-y-3">
        {({ data }) => {
          const answers = data.some(wasCompared) ? data.filter(wasCompared) : data;
          const checkId = chosenId ?? (answers.find(showsMove) ?? answers[0])?.id;
          if (!checkId) return <p className="text-muted">These answers have been deleted.</p>;
          return (
            <>
              <Select
                size="sm"
                className="w-full"
                aria-label={`Answer from ${side}`}
                value={checkId}
                onChange={({ target }) => setChosenId(target.value)}
              >
                {answers.map(({ id, day, mentionType }) => (
                  <option key={id} value={id}>
                    {formatDay(day)} · {MENTION_LABELS[mentionType ?? "absent"].label}
                  </option>
                ))}
              </Select>
              <Answer checkId={checkId} />
            </>
          );
        }}
      </Loaded>
    </section>
  );
}
