import { execFile } from "node:child_process";
import { promisify } from "node:util";

const asModule = (code) => `data:text/javascript,${encodeURIComponent(code)}`;

const REFUSE_HEAVY = `export function resolve(name, context, next) {
  if (/^(discord\\.js|@discordjs|@prisma|libsql|pg)(\\/|$)|\\bcanvas\\b/.test(name)) throw new Error("it loads " + name);
  return next(name, context);
}`;

/** Runs Node in a folder, and gives its output. To import discord.js, Prisma or canvas is an error. */
export async function runLight(folder, ...args) {
  const hook = `import { register } from "node:module"; register(${JSON.stringify(asModule(REFUSE_HEAVY))});`;
  return (await promisify(execFile)(process.execPath, ["--import", asModule(hook), ...args], { cwd: folder }))
    .stdout;
}
