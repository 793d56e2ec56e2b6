// Generates both Prisma clients, then compiles.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

// `npx hexasort` in a checkout runs this script before the command, which should not wait for a build.
if (
  process.env.npm_command === "exec" &&
  process.env.npm_lifecycle_event === "prepare" &&
  existsSync("dist")
) {
  process.exit(0);
}

const GENERATED = "src/store/generated";
const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);

function run(script, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
  if (status === 0) return;
  console.error(stdout, stderr);
  process.exit(1);
}

function generateClient(provider) {
  const { version } = JSON.parse(read("node_modules/prisma/package.json"));
  const schema = `// Prisma ${version}\n${read("prisma/schema.prisma")}`
    .replace('provider = "sqlite"', `provider = "${provider}"`)
    .replace(`"../${GENERATED}/sqlite"`, `"./${provider}"`);
  const path = `${GENERATED}/${provider}.prisma`;
  const done = `${GENERATED}/${provider}.done`;
  if (read(done) === schema) return;

  writeFileSync(path, schema);
  // Generating needs no schema engine, but Prisma downloads one unless this names a file that exists.
  run("node_modules/prisma/build/index.js", ["generate", "--schema", path], {
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: "1",
  });
  writeFileSync(done, schema);
}

mkdirSync(GENERATED, { recursive: true });
generateClient("sqlite");
generateClient("postgresql");
run("node_modules/typescript/bin/tsc", []);
if (existsSync("scripts/buildPages.js")) await (await import("./buildPages.js")).buildPages();
