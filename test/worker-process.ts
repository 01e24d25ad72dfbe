import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { NODE_FLAGS } from "@/bin/node-flags.mjs";

const root = path.join(import.meta.dirname, "..");

let isBuilt = false;

export interface WorkerProcess {
  /** Resolves once it has ended. */
  end(signal?: "SIGTERM" | "SIGKILL"): Promise<void>;
  isAlive(): boolean;
  output(): string;
}

/** A real `citegauge worker` with this process's settings. It is run without the launcher, so a kill reaches it. */
export async function startWorkerProcess(): Promise<WorkerProcess> {
  // The launcher builds the program if its sources have changed.
  if (!isBuilt) execFileSync(process.execPath, [path.join(root, "bin/citegauge.mjs"), "--help"]);
  isBuilt = true;
  // The channel closes if this process dies, which stops the worker.
  const child = spawn(process.execPath, [...NODE_FLAGS, path.join(root, "dist/cli/main.js"), "worker"], {
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  const exited = once(child, "exit");
  let output = "";
  await new Promise<void>((resolve, reject) => {
    child.stderr?.on("data", (chunk) => {
      output += chunk;
      if (output.includes("The worker is running.")) resolve();
    });
    exited.then(() => reject(new Error(`The worker did not start: ${output}`)), reject);
  });
  return {
    async end(signal = "SIGTERM") {
      child.kill(signal);
      await exited;
    },
    isAlive: () => child.exitCode === null && child.signalCode === null,
    output: () => output,
  };
}
