import { Pool as NeonPool } from "@neondatabase/serverless";
import { beforeAll, expect, vi } from "vitest";
import { getPool } from "@/db/client";
import "./neon-proxy";

// Sends every test's queries through Neon's driver. The address stays the local one, since the
// built-in queue connects to it over TCP, as it does on Neon.
vi.mock("@/db/neon-address", async (original) => ({ ...(await original()), isNeonAddress: () => true }));

beforeAll(() => {
  expect(getPool()).toBeInstanceOf(NeonPool);
});
