import { execFile } from "node:child_process";
import { packagePath } from "../../src/packageRoot.js";

/** Runs the command line in a folder, with these settings and no others. */
export function hexasort(
  folder,
  args,
  settings = {},
): Promise<{ code: unknown; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    const options = { cwd: folder, env: { PATH: process.env.PATH, ...settings } };
    execFile(process.execPath, [packagePath("bin/hexasort.js"), ...args], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}
