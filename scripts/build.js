// Generates both Prisma clients, compiles, and bundles the pages.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const GENERATED = "src/db/generated";
const TSC = "node_modules/typescript/bin/tsc";
const BUILD_TOOLS = ["typescript", "prisma", "esbuild", "preact", "discord-markdown-parser", "@types/ws"];
const { npm_command: npmCommand, npm_lifecycle_event: event, npm_execpath: npmCli } = process.env;
const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);

// `npx hexasort` in a checkout runs this script before the command, which should not wait for a build.
if (event === "prepare" && npmCommand === "exec" && existsSync("dist")) process.exit(0);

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

async function build() {
  mkdirSync(GENERATED, { recursive: true });
  generateClient("sqlite");
  generateClient("postgresql");
  (await import("./buildMessages.js")).buildMessages();
  run(TSC, []);
  // Only the library's users need its declarations, so the tests' builds save the time.
  if (event === "prepare" || event === "build") run(TSC, ["-p", "tsconfig.library.json"]);
  await (await import("./buildPages.js")).buildPages();
  // `hexasort start` compares the two.
  copyFileSync("prisma/schema.prisma", "dist/schema.prisma");
}

/** `--omit=dev` and NODE_ENV=production leave out what the build needs. It is installed for the build alone. */
async function buildWithBorrowedTools() {
  if (!npmCli?.endsWith("npm-cli.js")) {
    console.error("The build's tools are missing. Run `npm ci`.");
    process.exit(1);
  }
  const npm = (...args) =>
    run(npmCli, [...args, "--no-save", "--ignore-scripts", "--no-audit", "--no-fund"], {
      npm_config_omit: "",
    });
  npm("install", "--include=dev");
  await build();
  // Windows deletes no program that is running.
  await (await import("esbuild")).stop();
  npm("prune", "--omit=dev");
}

await (BUILD_TOOLS.every((name) => existsSync(`node_modules/${name}`)) ? build() : buildWithBorrowedTools());
