import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { probePort } from "@/db/embedded/ports";
import { launch, makeDataDir, removeDataDir, startApp } from "./support/server";

test.describe.configure({ mode: "parallel" });

const PASSWORD = "correct horse battery staple\n";
const addUser = (email, ...flags) => ["user", "add", "--email", email, "--password-stdin", ...flags];
const createToken = (email) => ["token", "create", "--email", email];

const pidFile = (dataDir) => path.join(dataDir, "postgres/data/postmaster.pid");
const postgresPid = (dataDir) => Number.parseInt(readFileSync(pidFile(dataDir), "utf8"), 10);

function childrenOf(pid) {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" });
  const rows = table.split("\n").map((row) => row.trim().split(/\s+/).map(Number));
  return rows.filter(([, parent]) => parent === pid).map(([child]) => child);
}

const health = (app) =>
  fetch(`${app.url}/api/health`).then(
    (response) => response.status,
    () => "unreachable",
  );

let dataDir: string;
let cleanUps = [];

async function start(folder = dataDir) {
  const app = await startApp({ env: { CITEGAUGE_DATA_DIR: folder } });
  cleanUps.push(() => app.stop());
  return app;
}

const run = (args, env = {}, stdin = "") =>
  launch(args, { CITEGAUGE_DATA_DIR: dataDir, ...env }, stdin).ended;

test.beforeEach(() => {
  dataDir = makeDataDir();
  cleanUps = [() => removeDataDir(dataDir)];
});

test.afterEach(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

function expectOneLine(result, pattern) {
  expect(result).toMatchObject({ code: 1, stdout: "" });
  expect(result.stderr.trimEnd().split("\n")).toEqual([expect.stringMatching(pattern)]);
}

test("a busy port gets one line", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  cleanUps.push(() => server.close());
  const { port } = server.address();
  expectOneLine(await run(["start"], { PORT: `${port}` }), `Port ${port} is already in use`);
});

test("a bad setting gets one line that names it", async () => {
  for (const [name, value] of [
    ["PORT", "eighty"],
    ["DATABASE_URL", "mysql://localhost/db"],
    ["CITEGAUGE_OPENAI_CONCURRENCY", "many"],
  ]) {
    expectOneLine(await run(["start"], { [name]: value }), name);
  }
  expect(existsSync(path.join(dataDir, "postgres"))).toBe(false);
});

test("commands work beside a running app, and SIGTERM stops everything", async () => {
  const app = await start();
  expect(app.setupLink).toContain(`${app.url}/setup?token=`);

  expect(await app.cli(addUser("ada@example.com"), PASSWORD)).toMatchObject({ code: 0 });
  expect((await app.cli(createToken("ada@example.com"))).stdout).toMatch(/^\S{20,}\n$/);
  expectOneLine(await app.cli(createToken("nobody@example.com")), "nobody@example.com");
  expectOneLine(
    await run(["start"], { PORT: `${await probePort(0)}` }),
    "already running on the data folder",
  );
  expect(await health(app)).toBe(200);

  expect(await app.stop()).toMatchObject({ code: 0 });
  expect(await health(app)).toBe("unreachable");
  expect(existsSync(pidFile(dataDir))).toBe(false);
});

test("after kill -9 the children end, and the next start adopts Postgres", async () => {
  await run(addUser("ada@example.com", "--admin"), {}, PASSWORD);
  expect(existsSync(pidFile(dataDir))).toBe(false);

  const killed = await start();
  expect(killed.setupLink).toBeUndefined();
  const orphan = postgresPid(dataDir);
  await killed.stop("SIGKILL");
  expect(await health(killed)).toBe("unreachable");

  const app = await start();
  expect(postgresPid(dataDir)).toBe(orphan);
  expect(await app.cli(createToken("ada@example.com"))).toMatchObject({ code: 0 });
  await app.stop("SIGINT");
  expect(existsSync(pidFile(dataDir))).toBe(false);
});

test("the web app, the worker and Postgres come back after a crash", async () => {
  const app = await start();
  const children = childrenOf(app.pid);
  expect(children).toHaveLength(2);
  for (const pid of children) process.kill(pid, "SIGKILL");
  await expect.poll(() => childrenOf(app.pid).filter((pid) => !children.includes(pid))).toHaveLength(2);
  await expect.poll(() => health(app), { timeout: 60_000 }).toBe(200);

  process.kill(postgresPid(dataDir), "SIGKILL");
  await expect.poll(() => app.output.stderr, { timeout: 60_000 }).toContain("Postgres had stopped");
  await expect.poll(() => health(app), { timeout: 60_000 }).toBe(200);
});

test("a worker that started Postgres leaves it to an app that came later", async () => {
  const worker = launch(["worker"], { CITEGAUGE_DATA_DIR: dataDir });
  cleanUps.push(() => worker.child.kill() && worker.ended);
  await worker.printed("stderr", /worker is running/);
  const pid = postgresPid(dataDir);
  const app = await start();

  worker.child.kill("SIGTERM");
  expect(await worker.ended).toMatchObject({ code: 0 });
  expect(postgresPid(dataDir)).toBe(pid);
  expect(await health(app)).toBe(200);
});
