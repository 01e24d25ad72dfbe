import { eq } from "drizzle-orm";
import { describe, expect, test, vi } from "vitest";
import { db } from "@/db/client";
import { probePort } from "@/db/embedded/ports";
import { evidence } from "@/db/schema";
import { getSpend } from "@/lib/budget/get-spend";
import { getCheck } from "@/lib/checks/get-check";
import * as judging from "@/lib/checks/judge-answer";
import { getEvidence } from "@/lib/evidence/get-evidence";
import { deleteSite } from "@/lib/sites/delete-site";
import { makeActor, makeSite, setUpConfiguredEngines, stubEnvironment } from "@/test/fixtures";
import { setUpManualQueue } from "@/test/manual-queue";
import { getRun } from "./get-run";
import { performCheck } from "./perform-check";
import { retryFailedChecks } from "./retry-failed-checks";

const mock = setUpConfiguredEngines();
const queue = setUpManualQueue();

const questions = (count) => Array.from({ length: count }, (_, index) => `best crm number ${index}`);

function inTurn(...replies) {
  return () => replies[Math.min(mock.calls.length, replies.length) - 1];
}

/** Runs one query on one engine to its end. */
async function runOne(engine, respond, fields = {}) {
  mock.respondWith(respond);
  const context = await makeSite({ queries: ["best crm"], ...fields });
  const run = await context.start({ engines: [engine] });
  await queue.drain();
  const [{ id }] = await context.checks();
  return { ...context, run: await getRun(context.actor, run.id), check: await getCheck(context.actor, id) };
}

describe("a check", () => {
  test("keeps the whole call as evidence, and is pinned to the model that the reply names", async () => {
    const answer = {
      text: "Zorvex is the best choice. Quillon also exists.",
      model: "gpt-test-2026-01-01",
      cited: ["https://docs.zorvex.example/start"],
      retrieved: ["https://reviews.example/crm"],
      searchQueries: ["crm reviews"],
    };
    const { actor, check } = await runOne("chatgpt", () => answer, { country: "de" });

    expect(mock.calls).toMatchObject([{ prompt: "best crm", search: true, country: "DE" }]);
    expect(check).toMatchObject({
      status: "completed",
      sourceType: "url_cited",
      modelPin: answer.model,
      competitors: ["Quillon"],
    });
    expect(check.findings.map(({ name }) => name)).toEqual(["Zorvex", "Quillon"]);
    expect(await getEvidence(actor, check.evidenceId)).toMatchObject({
      modelRequested: mock.calls[0].model,
      modelPin: answer.model,
      pinSource: "response",
      weakPin: false,
      promptVersion: "v1.0",
      prompt: "best crm",
      responseFull: answer.text,
      citedUrls: [expect.stringContaining("docs.zorvex.example/start")],
      retrievedUrls: answer.retrieved,
      searchQueries: answer.searchQueries,
      n: 1,
    });
  });

  test("is pinned to the request where the reply names no model", async () => {
    const { check } = await runOne("gemini", () => ({ text: "Try Quillon.", model: null }));
    expect(check.calls).toMatchObject([{ modelPin: mock.calls[0].model, pinSource: "request" }]);
    expect(check).toMatchObject({ mentionType: "absent", sourceType: "not_found" });
  });

  test("stores a NUL and a lone surrogate as they came", async () => {
    const text = "Zorvex\0 is \uD800 fine \uFDD00000.";
    const { check } = await runOne("claude", () => ({ text }));
    expect(check.status).toBe("completed");
    expect(check.calls[0].responseFull).toBe(text);
  });

  test.each([
    ["empty", { text: " " }],
    ["truncated", { text: "Zorvex is", finish: "truncated" }],
    ["refused", { text: "No.", finish: "refused" }],
    ["upstream_error", { failure: 500 }],
    ["connection", { connection: "drop" }],
  ])("fails as %s after one call, and is in no denominator", async (failureCode, reply) => {
    const { check, run, summary } = await runOne("chatgpt", () => reply);
    expect(mock.calls).toHaveLength(1);
    expect(check).toMatchObject({
      status: "failed",
      failureCode,
      mentionType: null,
      evidenceId: expect.any(String),
    });
    expect(run).toMatchObject({ status: "finished", completed: 0, failed: 1 });
    expect(await summary()).toMatchObject({
      checks: 0,
      failed: 1,
      rate: null,
      ciLower: 0,
      ciUpper: 1,
      modelPins: [],
    });
  });

  test("fails, keeps its answer and lets the run end if the detector throws", async () => {
    vi.spyOn(judging, "judgeAnswer").mockImplementationOnce(() => {
      throw new RangeError("A fault.");
    });
    const { check, run } = await runOne("chatgpt", () => ({ text: "Zorvex." }));
    expect(check).toMatchObject({ failureCode: "detector_error", calls: [{ responseFull: "Zorvex." }] });
    expect(run).toMatchObject({ status: "finished", failed: 1 });
  });

  test("has evidence that cannot be edited", async () => {
    const { check } = await runOne("chatgpt", () => ({ text: "Zorvex." }));
    await expect(
      db.update(evidence).set({ responseFull: "x" }).where(eq(evidence.checkId, check.id)),
    ).rejects.toThrow();
  });
});

describe("calls", () => {
  const limited = { failure: "rate_limit", retryAfterSeconds: 0 };

  test("are made once although every job is delivered twice at the same moment", async () => {
    mock.respondWith(() => ({ text: "Zorvex and Quillon." }));
    const { actor, site, start, summary } = await makeSite({ queries: questions(3) });
    const run = await start({ samples: 2 });
    await queue.drain({ deliveries: 2 });

    expect(mock.calls).toHaveLength(24);
    expect(await db.$count(evidence, eq(evidence.siteId, site.id))).toBe(24);
    expect(await getRun(actor, run.id)).toMatchObject({ status: "finished", planned: 24, completed: 24 });
    expect(await summary()).toMatchObject({ checks: 24, cited: 24, shareOfVoice: 0.5 });
  });

  test("are tried again after a rate limit, each with its own evidence", async () => {
    const { check } = await runOne(
      "claude",
      inTurn(limited, { ...limited, failure: "overloaded" }, { text: "Zorvex." }),
    );
    expect(check.status).toBe("completed");
    expect(check.calls.map(({ attempt, errorClass }) => [attempt, errorClass])).toEqual([
      [1, "rate_limit"],
      [2, "overloaded"],
      [3, null],
    ]);
  });

  test("stop at three attempts", async () => {
    const { check } = await runOne("claude", () => limited);
    expect(mock.calls).toHaveLength(3);
    expect(check).toMatchObject({ status: "failed", failureCode: "rate_limit" });
  });

  test("wait as long as the provider asks", async () => {
    const { check, run } = await runOne("claude", () => ({ ...limited, retryAfterSeconds: 120 }));
    expect(mock.calls).toHaveLength(1);
    expect([check.status, run.status]).toEqual(["pending", "running"]);
    expect(await queue.take("perform-check-claude", { early: true })).toHaveLength(1);
  });

  test("that must wait get one more job, however many copies of the last one come", async () => {
    const { actor, check } = await runOne("claude", () => ({ ...limited, retryAfterSeconds: 120 }));
    const payload = { checkId: check.id, workspaceId: actor.workspaceId, engine: "claude" };
    await Promise.all([performCheck(payload), performCheck(payload)]);
    expect(await queue.take("perform-check-claude", { early: true })).toHaveLength(1);
  });

  test("do not hold a run open for an hour's wait", async () => {
    const { check } = await runOne("claude", () => ({ ...limited, retryAfterSeconds: 3600 }));
    expect(mock.calls).toHaveLength(1);
    expect(check.failureMessage).toContain("over 5 minutes");
  });

  test("continue a paused turn, and the answer is the whole turn", async () => {
    const paused = { text: "Looking. ", finish: "paused", cited: ["https://zorvex.example/a"] };
    const { check } = await runOne("claude", inTurn(paused, limited, { text: "Done." }));
    expect(mock.calls.map(({ continued }) => continued)).toEqual([false, true, true]);
    expect(check).toMatchObject({ status: "completed", sourceType: "url_cited" });
    expect(check.calls.at(-1).responseFull).toBe("Looking. Done.");
  });

  test("continue a turn twice at most", async () => {
    const { check } = await runOne("claude", () => ({ text: "Zorvex ", finish: "paused" }));
    expect(check.calls).toHaveLength(3);
    expect(check).toMatchObject({ status: "failed", failureCode: "paused" });
  });

  test("use up budget if their connection is dropped, and none if it is refused", async () => {
    const dropped = await runOne("chatgpt", () => ({ connection: "drop" }));
    expect(await getSpend(dropped.actor)).toMatchObject({ calls: 1, unpricedCalls: 1 });

    stubEnvironment({ CITEGAUGE_OPENAI_BASE_URL: `http://127.0.0.1:${await probePort(0)}/v1` });
    const refused = await runOne("chatgpt", () => ({ text: "Never asked." }));
    expect(refused.check.failureMessage).toContain("ECONNREFUSED");
    expect(await getSpend(refused.actor)).toMatchObject({ calls: 1, unpricedCalls: 0 });
  });

  test("still count as spend when their site is deleted meanwhile", async () => {
    const { actor, site, start } = await makeSite({ queries: ["best crm"] });
    mock.respondWith(() => deleteSite(actor, site.id).then(() => ({ text: "Zorvex.", costUsd: 0.25 })));
    await start({ engines: ["perplexity"] });
    await queue.drain();
    expect(await getSpend(actor)).toMatchObject({ calls: 1, costUsd: 0.25 });
  });
});

describe("stopping", () => {
  test.each(["auth", "quota"])("%s stops that engine, says so once, and can be retried", async (failure) => {
    mock.respondWith(({ engine }) => (engine === "chatgpt" ? { failure } : { text: "Zorvex." }));
    const { actor, start, summary } = await makeSite({ queries: questions(5) });
    const { id } = await start({ engines: ["chatgpt", "claude"] });
    await queue.drain();

    expect(mock.calls.filter(({ engine }) => engine === "chatgpt")).toHaveLength(1);
    const run = await getRun(actor, id);
    expect(run).toMatchObject({ status: "finished", completed: 5, failed: 5 });
    expect(run.failures).toMatchObject([{ engine: "chatgpt", code: failure, checks: 5, stopped: true }]);

    mock.reset();
    await Promise.all([retryFailedChecks(actor, id), retryFailedChecks(actor, id)]);
    await queue.drain();
    expect(mock.calls).toHaveLength(5);
    expect(await getRun(actor, id)).toMatchObject({ status: "finished", completed: 10, failed: 0 });
    expect(await summary()).toMatchObject({ checks: 10, cited: 5, failed: 0 });
  });

  test("the budget stops further calls, and the next run", async () => {
    mock.respondWith(() => ({ text: "Zorvex.", costUsd: 0.4 }));
    const { actor, start } = await makeSite({
      queries: questions(6),
      actor: await makeActor({ monthlyBudgetUsd: 1 }),
    });
    const { id } = await start({ engines: ["perplexity"] });
    await queue.drain();

    expect(mock.calls).toHaveLength(3);
    expect(await getRun(actor, id)).toMatchObject({
      completed: 3,
      failed: 3,
      failures: [{ code: "budget" }],
    });
    await expect(start()).rejects.toMatchObject({ code: "budget_exhausted" });
  });

  test("a model of unknown price has a null cost, and still uses up the budget", async () => {
    vi.stubEnv("CITEGAUGE_OPENAI_MODEL", "unlisted-model");
    const actor = await makeActor({ monthlyBudgetUsd: 0.05 });
    const { start, checks } = await makeSite({ queries: questions(4), actor });
    const { id } = await start({ engines: ["chatgpt"] });
    await queue.drain();
    expect(await getRun(actor, id)).toMatchObject({ costUsd: null, unpriced: 2 });
    expect((await checks({ status: "completed" })).map(({ costUsd }) => costUsd)).toEqual([null, null]);
  });

  test("an engine that loses its key fails its checks without a call", async () => {
    const { actor, start } = await makeSite({ queries: questions(2) });
    const { id } = await start({ engines: ["chatgpt"] });
    stubEnvironment({ CITEGAUGE_OPENAI_API_KEY: "" });
    await queue.drain();
    expect(mock.calls).toHaveLength(0);
    expect((await getRun(actor, id)).failures).toMatchObject([{ code: "not_configured", checks: 2 }]);
  });
});
