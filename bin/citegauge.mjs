#!/usr/bin/env node
// Runs on the user's Node, before anything is installed. The program itself runs on the bundled Node.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { constants } from "node:os";
import { fileURLToPath } from "node:url";
import { findNode } from "./find-node.mjs";
import { NODE_FLAGS } from "./node-flags.mjs";

const main = new URL("../dist/cli/main.js", import.meta.url);
const isCheckout = existsSync(new URL("../cli/main.ts", import.meta.url));

function handOver(node) {
  // The channel closes if this process is killed, which tells the child to stop.
  const child = spawn(node, [...NODE_FLAGS, fileURLToPath(main), ...process.argv.slice(2)], {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

/** Whoever kills npm means to kill what it runs, and SIGKILL cannot be passed on. */
function stopWithNpm() {
  if (process.env.npm_package_name !== "citegauge" && process.env.npm_command !== "exec") return;
  const parent = process.ppid;
  setInterval(() => process.ppid === parent || process.kill(process.pid, "SIGTERM"), 200).unref();
}

try {
  stopWithNpm();
  if (Number.parseInt(process.versions.node, 10) < 20) {
    throw new Error(`Citegauge needs Node 20 or later, and this is ${process.version}.`);
  }
  if (isCheckout) {
    await (await import("../scripts/lib/install.mjs")).ensureInstalled();
    await (await import("../scripts/lib/build-cli.mjs")).ensureCliBuilt();
  } else if (!existsSync(main)) {
    throw new Error(
      "This copy was installed from git without its build. Install again, and let npm run scripts.",
    );
  }
  const node = findNode();
  if (node === process.execPath) await import(main);
  else handOver(node);
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exit(1);
}
