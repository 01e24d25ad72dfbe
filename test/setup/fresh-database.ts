import { afterAll, inject, vi } from "vitest";
import { closeDatabase } from "@/db/client";
import { closeBuiltInQueue } from "@/lib/jobs/built-in-queue";
import { createDatabase, TEMPLATE } from "./databases";

// Files share a process and its packages. Each loads the project's modules anew, with its own mocks.
vi.resetModules();

// A real hash takes a third of a second. The unit and browser tests pay that.
vi.mock("@/lib/accounts/password-cost", () => ({ COST: { logN: 12, r: 8, p: 1 } }));

process.env.DATABASE_URL = await createDatabase(inject("postgresUrl"), { template: TEMPLATE });

afterAll(async () => {
  await closeBuiltInQueue();
  await closeDatabase();
  delete globalThis.citegaugeReports;
  vi.unstubAllEnvs();
  vi.useRealTimers();
});
