#!/usr/bin/env node
// Nothing else is loaded before these checks, since it would fail with a message that names neither cause.
import { existsSync } from "node:fs";

const main = new URL("../dist/src/cli/main.js", import.meta.url);
const [major, minor] = process.versions.node.split(".").map(Number);

function refuse(message) {
  console.error(message);
  process.exit(2);
}

if (major < 20 || (major === 20 && minor < 19))
  refuse(`Hexasort needs Node 20.19 or later, and this is ${process.version}.`);
if (!existsSync(main))
  refuse(
    "Hexasort has not been built. In its folder, run `npm ci`, or `npm run build` if npm may run no scripts.",
  );
await import(main);
