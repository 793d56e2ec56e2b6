import { Hono } from "hono";
import { html } from "hono/html";
import type { Door } from "./door.js";
import type { Call, Env } from "./guards.js";
import { type PageFile, pageFile } from "./pageFiles.js";
import { languageAmong, wordsFile } from "./words.js";

const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";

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
  const hasActivity = doors.some(({ name }) => name === "activity");
  const ancestors = doors.flatMap(({ frameAncestors = [] }) => frameAncestors).join(" ") || "'none'";
  const openDoors = JSON.stringify(
    Object.fromEntries(doors.map(({ name, settings = {} }) => [name, settings])),
  );
  const doorsTag = String(html`<meta name="doors" content="${openDoors}">`);

  return new Hono<Env>()
    .get("/", (call) => {
      const page = String(pageFile("board", "index.html")?.body).replace("<!-- doors -->", () => doorsTag);
      // The phone apps frame the Activity from a local file, which no list of hosts allows. With `frame_id` the page
      // signs in through Discord's client alone, so another site that frames it gets no session.
      const isActivity = hasActivity && call.req.query("frame_id") !== undefined;
      const policy = isActivity ? POLICY : `${POLICY}; frame-ancestors ${ancestors}`;
      return call.html(page, 200, { "content-security-policy": policy });
    })
    .get("/words", (call) => send(call, wordsFile(languageAmong(call.req.query("in")))))
    .get("/:name", (call) => {
      const name = call.req.param("name");
      const file = name === "index.html" ? undefined : pageFile("board", name);
      return file ? send(call, file) : call.notFound();
    });
}
