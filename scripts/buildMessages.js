// Turns the English messages into a module, and into types: a wrong key or a missing value does not compile.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { FluentResource } from "@fluent/bundle";

const GENERATED = new URL("../src/text/generated/", import.meta.url);
const ENGLISH = new URL("../assets/locales/en.ftl", import.meta.url);

/** An unchanged file keeps its date, so the compiler can skip it. */
function write(name, text) {
  const path = new URL(name, GENERATED);
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
}

export function buildMessages() {
  const source = readFileSync(ENGLISH, "utf8").replace(/^\uFEFF|\r/g, "");
  const messages = new Map(new FluentResource(source).body.map((message) => [message.id, message]));

  function variablesIn(node) {
    if (typeof node !== "object" || node === null) return [];
    if (node.type === "var") return [node.name];
    return node.type === "mesg"
      ? variablesIn(messages.get(node.name))
      : Object.values(node).flatMap(variablesIn);
  }

  const members = [...messages]
    .filter(([id]) => !id.startsWith("-"))
    .map(([id, message]) => {
      const names = [...new Set(variablesIn(message))].map((name) => `"${name}"`);
      return `  "${id}": ${names.join(" | ") || "never"};\n`;
    });
  mkdirSync(GENERATED, { recursive: true });
  write("messages.ts", `export interface Messages {\n${members.join("")}}\n`);
  write("english.ts", `export const ENGLISH: string = ${JSON.stringify(source.replace(/^#.*\n/gm, ""))};\n`);
}
