import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// Tests load this file from src/, everything else from dist/src/.
const parent = dirname(dirname(fileURLToPath(import.meta.url)));
const root = existsSync(join(parent, "package.json")) ? parent : dirname(parent);

/** The path of a file that ships with the package, wherever that is installed. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}
