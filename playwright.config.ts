import { defineConfig } from "@playwright/test";
import { getLaunchOptions } from "./e2e/support/browser";

export default defineConfig({
  testDir: "e2e",
  projects: [
    { name: "journeys", testMatch: "*.spec.ts" },
    // Takes minutes, so `npm test` leaves it to `npm run test:pages`.
    { name: "pages", testMatch: "every-page.ts" },
  ],
  // Each file runs an app of its own: Postgres, a web server and a worker.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    launchOptions: await getLaunchOptions(),
    screenshot: "only-on-failure",
    // With no GPU, drawing spinners takes time from the app. first-run.spec.ts keeps them.
    reducedMotion: "reduce",
  },
});
