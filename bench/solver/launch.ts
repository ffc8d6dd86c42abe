import { execSync } from "node:child_process";
import { join } from "node:path";
import type { Measured, Trial } from "./run-once";

export function runOnce(trial: Trial): Measured {
  // Through a shell that outlives it: a process started straight from this one inherits this one's peak memory.
  const command = `"${process.execPath}" --import tsx "${join(__dirname, "run-once.ts")}" && exit`;
  return JSON.parse(execSync(command, { input: JSON.stringify(trial), encoding: "utf8" }));
}
