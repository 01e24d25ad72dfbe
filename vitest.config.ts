import { defineConfig } from "vitest/config";

const NEVER = ["**/node_modules/**", ".next/**", "dist/**", "e2e/**"];
const DATABASE_TESTS = "**/*.db.test.{ts,tsx}";

export default defineConfig(({ mode }) => ({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    // Vitest leaves a core free, which on two cores would halve the speed.
    maxWorkers: "100%",
    // Loading the packages once for each process, and not for each file, saves a third of the work.
    isolate: false,
    testTimeout: 90_000,
    hookTimeout: 90_000,
    setupFiles: ["test/setup/clean-settings.ts"],
    sequence: { setupFiles: "list" },
    // next-auth imports `next/server` without an extension, which only a bundler resolves.
    server: { deps: { inline: ["next-auth"] } },
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["**/*.test.{ts,tsx}"],
          exclude: [...NEVER, DATABASE_TESTS],
        },
      },
      {
        extends: true,
        test: {
          name: "db",
          include: [DATABASE_TESTS],
          exclude: NEVER,
          globalSetup: ["test/setup/postgres.ts"],
          setupFiles: ["test/setup/fresh-database.ts", ...(mode === "neon" ? ["test/setup/neon.ts"] : [])],
        },
      },
    ],
  },
}));
