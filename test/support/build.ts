import { execFileSync } from "node:child_process";

/** Worker threads and the command line run from dist/, so tests need it fresh. */
export function setup() {
  if (!process.env.SKIP_BUILD) execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
}
