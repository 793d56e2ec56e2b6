import { cpSync, existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/packageRoot.js";
import { scratchFolder } from "../support/database.js";
import { expectWorking, npm, run } from "./installed.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const listed = (file, pattern) => [...read(packagePath(file)).matchAll(pattern)].map(([, name]) => name);

test("a checkout installs without its development tools, as the Dockerfile does it", {
  timeout: 600_000,
}, async () => {
  const [checkout, image] = [scratchFolder(), scratchFolder()];
  const context = await run(packagePath(), "git", ["ls-files", "--", ...listed(".dockerignore", /^!(.+)/gm)]);
  for (const file of context.trim().split("\n")) cpSync(packagePath(file), join(checkout, file));
  const hexasort = (folder) =>
    run(folder, process.execPath, ["bin/hexasort.js", "start"], { DISCORD_TOKEN: "" });
  await expect(hexasort(checkout)).rejects.toThrow("Hexasort has not been built");

  await npm(checkout, ["ci", "--omit=dev"], { NODE_ENV: "production" });
  expect(existsSync(join(checkout, "node_modules/vitest"))).toBe(false);
  for (const file of ["package.json", "package-lock.json"])
    expect(read(checkout, file)).toBe(read(packagePath(file)));

  for (const name of listed("Dockerfile", /^COPY --from=build \/app\/(\S+)/gm))
    renameSync(join(checkout, name), join(image, name));
  // Other images install again where there are no sources.
  await npm(image, ["run", "prepare"]);
  await expectWorking(join(image, "bin/hexasort.js"), scratchFolder());

  writeFileSync(join(image, "prisma/schema.prisma"), "// after a git pull");
  await expect(hexasort(image)).rejects.toThrow("has changed since it was built");
});
