// Generates both Prisma clients, then compiles. Prints nothing on success: npx runs it before a command.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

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
