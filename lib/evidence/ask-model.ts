import { eq } from "drizzle-orm";
import { db } from "@/db/client";
import { evidence } from "@/db/schema";
import { BUDGET_SPENT_MESSAGE } from "@/lib/budget/terms";
import { engineLabel } from "@/lib/engines/catalog";
import { callModel } from "@/lib/engines/client";
import { getEngineConfig } from "@/lib/engines/load-config";
import { continueReply } from "@/lib/engines/merge-replies";
import type { EngineConfig } from "@/lib/engines/types";
import { withModel } from "@/lib/engines/with-model";
import { type Claim, claimCall, whileLeased } from "./claim-call";
import { callInTurn } from "./engine-line";
import { nextStep } from "./next-step";
import type { EvidenceRow, Failure, Outcome, Question } from "./question";
import { storeCall } from "./store-call";

const BUSY_AGAIN_AFTER_MS = 2000;

const CLAIM_FAILURES: Partial<Record<Claim, Failure>> = {
  over_budget: { code: "budget", message: BUDGET_SPENT_MESSAGE },
  abandoned: {
    code: "interrupted",
    message: "The worker stopped during the call. It may have been billed, so it was not sent again.",
  },
};

function loadCalls(callKey: string): Promise<EvidenceRow[]> {
  return db.select().from(evidence).where(eq(evidence.callKey, callKey)).orderBy(evidence.attempt);
}

async function callAndStore(question: Question, calls: readonly EvidenceRow[], config: EngineConfig) {
  const { prompt, search, country } = question;
  const paused = calls.filter(({ finish }) => finish === "paused");
  const pausedBodies = paused.flatMap(({ rawBody }) => rawBody ?? []);
  const part = await callModel(config, { prompt, search, country, pausedBodies });
  const soFar = paused.at(-1);
  const reply = soFar && !part.error ? continueReply({ ...soFar, text: soFar.responseFull }, part) : part;
  return storeCall({ question, attempt: calls.length + 1, modelRequested: config.model, reply });
}

/**
 * The only way to a model. It takes the question as far as it can go now, with an evidence row for
 * each call. Any number of workers may ask the same question at any time: each call is made once.
 */
export async function askModel(question: Question): Promise<Outcome> {
  const { callKey, engine } = question;
  let calls = await loadCalls(callKey);
  for (;;) {
    const step = nextStep(calls);
    if ("settled" in step) return { state: "settled", ...step.settled };
    if (step.notBefore && step.notBefore > new Date()) return { state: "waiting", until: step.notBefore };

    const fail = (failure: Failure): Outcome => ({
      state: "settled",
      evidence: calls.at(-1) ?? null,
      failure,
    });
    const configured = await getEngineConfig(engine);
    if (!configured)
      return fail({ code: "not_configured", message: `${engineLabel(engine)} is not configured.` });

    const config = withModel(configured, question.model ?? configured.model);
    const attempt = calls.length + 1;
    const { claim, result: stored } = await callInTurn(
      config,
      () => claimCall(question, attempt, config),
      () => whileLeased(callKey, attempt, () => callAndStore(question, calls, config)),
    );
    const failure = CLAIM_FAILURES[claim];
    if (failure) return fail(failure);
    if (claim === "engine_busy")
      return { state: "waiting", until: new Date(Date.now() + BUSY_AGAIN_AFTER_MS) };
    if (claim === "in_flight" || claim === "withdrawn") return { state: "not_ours" };
    calls = stored ? [...calls, stored] : await loadCalls(callKey);
    // The call is over but left no evidence: its site was deleted meanwhile.
    if (calls.length < attempt) return { state: "not_ours" };
  }
}
