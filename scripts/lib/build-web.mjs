import fs from "node:fs";
import path from "node:path";
import { buildIfChanged } from "./build.mjs";
import { inProject, run } from "./project.mjs";

const FOLDERS = ["app", "components", "db", "hooks", "inngest", "lib", "public"];

const isRootModule = (name) => /\.(ts|tsx|mjs)$/.test(name) && name !== "next-env.d.ts";

/**
 * Turbopack imports an external package as `name-HASH`, through a link in .next/node_modules. A tarball
 * keeps no links, and npm may install the package elsewhere, so each gets its own name back.
 */
function unlinkExternalPackages() {
  const links = inProject(".next", "node_modules");
  const list = (folder) => fs.readdirSync(path.join(links, folder));
  const aliases = list("").flatMap((name) =>
    name.startsWith("@") ? list(name).map((inner) => `${name}/${inner}`) : [name],
  );
  for (const name of fs.readdirSync(inProject(".next", "server"), { recursive: true })) {
    if (!name.endsWith(".js")) continue;
    const file = inProject(".next", "server", name);
    const built = fs.readFileSync(file, "utf8");
    const plain = aliases.reduce((code, alias) => code.replaceAll(alias, alias.replace(/-\w+$/, "")), built);
    if (plain !== built) fs.writeFileSync(file, plain);
  }
  fs.rmSync(links, { recursive: true });
}

async function build() {
  console.error("Building the web app, which takes about a minute…");
  // One build serves every data folder, so it must not see a database, by the environment or by .env.
  const env = { NODE_ENV: "production", DATABASE_URL: undefined, __NEXT_PROCESSED_ENV: "true" };
  // Its standard output is a long table of routes. Errors and warnings go to standard error.
  await run("next", ["build"], { env, stdout: "ignore" });
  unlinkExternalPackages();
}

export function ensureWebBuilt() {
  const sources = [...FOLDERS, ...fs.readdirSync(inProject()).filter(isRootModule).sort()];
  return buildIfChanged({ name: "web", sources, output: ".next", build });
}
