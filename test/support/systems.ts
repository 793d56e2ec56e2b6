import { readFileSync } from "node:fs";
import { packagePath } from "../../src/packageRoot.js";

/** The systems on which the README says that it installs, as npm names them. */
export const SYSTEMS = [
  { os: "linux", cpu: "x64" },
  { os: "linux", cpu: "arm64" },
  { os: "win32", cpu: "x64" },
  { os: "darwin", cpu: "arm64" },
  { os: "darwin", cpu: "x64" },
];

export const LOCKED = JSON.parse(readFileSync(packagePath("package-lock.json"), "utf8")).packages;

/** The environment of a Node in which the packages that match are not installed. */
export const without = (packages: RegExp) => ({
  NODE_OPTIONS: `--require ${JSON.stringify(packagePath("test/support/withoutBinaries.cjs"))}`,
  WITHOUT_BINARIES: packages.source,
});
