import { spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { type BrowserContext, chromium } from "@playwright/test";
import { NODE_FLAGS } from "@/bin/node-flags.mjs";
import { probePort } from "@/db/embedded/ports";
import { getLaunchOptions } from "@/e2e/support/browser";
import { clearSettings } from "@/test/setup/environment";
import { ADMIN } from "./harness";

export interface App {
  url: string;
  /** Signed in as the admin. */
  browser: BrowserContext;
}

async function inBrowser<Result>(url: string, work: (app: App) => Promise<Result>): Promise<Result> {
  const launched = await chromium.launch(await getLaunchOptions());
  try {
    const browser = await launched.newContext();
    browser.setDefaultTimeout(120_000);
    const page = await browser.newPage();
    await page.goto(`${url}/login`);
    await page.getByLabel("Email").fill(ADMIN.email);
    await page.getByLabel("Password", { exact: true }).fill(ADMIN.password);
    await page.getByRole("button", { name: "Sign in" }).click();
    await page.waitForURL(({ pathname }) => pathname !== "/login");
    await page.close();
    return await work({ url, browser });
  } finally {
    await launched.close();
  }
}

/** Runs `citegauge start` on the scratch database, with none of the developer's settings and so no engine. */
export async function withApp<Result>(work: (app: App) => Promise<Result>): Promise<Result> {
  const { DATABASE_URL, CITEGAUGE_DATA_DIR } = process.env;
  const settings = { PORT: `${await probePort(0)}`, CITEGAUGE_ALLOW_PRIVATE_HOSTS: "127.0.0.1" };
  const child = spawn(process.execPath, [...NODE_FLAGS, path.resolve("bin/citegauge.mjs"), "start"], {
    cwd: tmpdir(),
    env: { ...clearSettings({ ...process.env }), ...settings, DATABASE_URL, CITEGAUGE_DATA_DIR },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(child, "exit");
  const stop = () => child.kill();
  process.once("exit", stop);
  try {
    for await (const line of createInterface(child.stdout)) {
      const url = line.match(/running at (\S+)/)?.[1];
      if (url) return await inBrowser(url, work);
    }
    throw new Error("The app did not start.");
  } finally {
    stop();
    await ended;
  }
}
