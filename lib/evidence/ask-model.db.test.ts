import { sql } from "drizzle-orm";
import { expect, test, vi } from "vitest";
import { db } from "@/db/client";
import { newId } from "@/db/schema/columns";
import { makeActor, setUpConfiguredEngines, stubEnvironment } from "@/test/fixtures";
import { askModel } from "./ask-model";
import * as claiming from "./claim-call";

const mock = setUpConfiguredEngines();

/** Asks three questions of an engine with one slot, and lets no reply be stored until `meanwhile` has passed. */
async function askWhileNothingIsStored(monthlyBudgetUsd, meanwhile) {
  stubEnvironment({ CITEGAUGE_PERPLEXITY_CONCURRENCY: "1" });
  mock.respondWith(() => ({ text: "Zorvex.", costUsd: 0.4 }));
  const { workspaceId } = await makeActor({ monthlyBudgetUsd });
  const question = { workspaceId, siteId: null, signalId: "test", n: 1, engine: "perplexity" };
  const prompt = { promptVersion: "v1.0", prompt: "best crm", search: false };
  const asked = await db.transaction(async (tx) => {
    await tx.execute(sql`lock table evidence in exclusive mode`);
    const outcomes = [1, 2, 3].map(() => askModel({ ...question, ...prompt, callKey: newId() }));
    await vi.waitFor(meanwhile, 30_000);
    return outcomes;
  });
  return (await Promise.all(asked)).map(({ failure }) => failure?.code ?? "answered").sort();
}

test("a slot is filled again before the last reply is stored, and never holds two calls", async () => {
  const outcomes = await askWhileNothingIsStored(10, () => expect(mock.calls).toHaveLength(3));
  expect(outcomes).toEqual(["answered", "answered", "answered"]);
  expect(mock.peakInFlight()).toBe(1);
});

test("replies that are not yet stored count against the budget", async () => {
  const claims = vi.spyOn(claiming, "claimCall");
  const outcomes = await askWhileNothingIsStored(0.7, () => expect(claims).toHaveResolvedWith("engine_busy"));
  expect(outcomes).toEqual(["answered", "answered", "budget"]);
  expect(mock.calls).toHaveLength(2);
});
