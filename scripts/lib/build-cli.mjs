import fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildIfChanged } from "./build.mjs";
import { inProject } from "./project.mjs";

const output = "dist/cli";

/** Packages stay outside the bundle, but for these. */
const bundledPackages = {
  name: "bundled-packages",
  setup(bundler) {
    // Node would want an import attribute on a package's JSON, which Next and Vitest do not ask for.
    bundler.onResolve({ filter: /^@?\w.*\.json$/ }, ({ path, importer }) => ({
      path: createRequire(importer).resolve(path),
    }));
    // Node takes most of a second to load Drizzle's many files, in every process and command.
    bundler.onResolve({ filter: /^drizzle-orm(\/|$)/ }, ({ path }) => ({
      path: fileURLToPath(import.meta.resolve(path)),
    }));
  },
};

async function build() {
  const esbuild = await import("esbuild");
  const { outputFiles } = await esbuild.build({
    absWorkingDir: inProject(),
    entryPoints: { main: "cli/main.ts", web: "cli/processes/web.ts", worker: "cli/processes/worker.ts" },
    outdir: output,
    bundle: true,
    // Each command is a chunk of its own, loaded only when it runs.
    splitting: true,
    packages: "external",
    plugins: [bundledPackages],
    platform: "node",
    format: "esm",
    target: "node24",
    write: false,
    logLevel: "silent",
  });
  // Replaced only now, so that a failed build leaves a running instance its files.
  fs.rmSync(inProject(output), { recursive: true, force: true });
  fs.cpSync(inProject("db/migrations"), inProject(output, "migrations"), { recursive: true });
  for (const file of outputFiles) fs.writeFileSync(file.path, file.contents);
}

export function ensureCliBuilt() {
  return buildIfChanged({ name: "cli", sources: ["cli", "db", "inngest", "lib"], output, build });
}
