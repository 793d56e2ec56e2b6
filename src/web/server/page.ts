import { Hono } from "hono";
import { html } from "hono/html";
import type { Door } from "./door.js";
import type { Call, Env } from "./guards.js";
import { type PageFile, pageFile } from "./pageFiles.js";
import { languageAmong, wordsFile } from "./words.js";

function send(call: Call, file: PageFile): Response {
  const packs = /\bgzip\b/.test(call.req.header("accept-encoding") ?? "");
  return call.body(packs ? file.gzipped : file.body, 200, {
    "content-type": file.type,
    "cache-control": file.cacheControl,
    vary: "accept-encoding",
    ...(packs && { "content-encoding": "gzip" }),
  });
}

/** The page and its scripts. They are the same for everybody, and hold nothing of any game. */
export function pageRoutes(doors: readonly Door[]): Hono<Env> {
  const ancestors = doors.flatMap(({ frameAncestors = [] }) => frameAncestors).join(" ") || "'none'";
  const policy = `default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors ${ancestors}`;
  const openDoors = JSON.stringify(
    Object.fromEntries(doors.map(({ name, settings = {} }) => [name, settings])),
  );
  const doorsTag = String(html`<meta name="doors" content="${openDoors}">`);

  return new Hono<Env>()
    .get("/", (call) => {
      const page = String(pageFile("board", "index.html")?.body).replace("<!-- doors -->", () => doorsTag);
      return call.html(page, 200, { "content-security-policy": policy });
    })
    .get("/words", (call) => send(call, wordsFile(languageAmong(call.req.query("in")))))
    .get("/:name", (call) => {
      const name = call.req.param("name");
      const file = name === "index.html" ? undefined : pageFile("board", name);
      return file ? send(call, file) : call.notFound();
    });
}
