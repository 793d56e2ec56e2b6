import { existsSync, readFileSync } from "node:fs";
import { packagePath } from "../packageRoot.js";
import { SettingError } from "./environment.js";

/** After a `git pull` without a build, the old code would apply the new migrations. Throws `SettingError`. */
export function checkBuildIsCurrent(): void {
  const builtFrom = packagePath("dist/schema.prisma");
  if (
    existsSync(builtFrom) &&
    !readFileSync(builtFrom).equals(readFileSync(packagePath("prisma/schema.prisma")))
  )
    throw new SettingError("The checkout has changed since it was built. Run `npm ci`, and start again.");
}
