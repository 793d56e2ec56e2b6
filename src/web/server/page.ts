import { createHash } from "node:crypto";
import { Hono } from "hono";
import { html } from "hono/html";
import type { Say } from "../../text/say.js";
import type { Call, Env } from "./guards.js";
import { type PageFile, pageFile } from "./pageFiles.js";
import type { SignInMethod } from "./signInMethod.js";
import { languageAmong, sayTo, wordsFile } from "./words.js";

let build: string | undefined;

const template = (): string => String(pageFile("board", "index.html")?.body);

const POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'none'";

/** The page shows one of these if it cannot start. */
function excuses(say: Say) {
  return html`<p class="unable too-old">${say("server-page-too-old")}</p>
    <p class="unable not-loaded">${say("server-page-not-loaded")}</p>
    <noscript>${say("server-page-no-script")}</noscript>`;
}

function send(call: Call, file: PageFile): Response {
  const packs = /\bgzip\b/.test(call.req.header("accept-encoding") ?? "");
  return call.body(packs ? file.gzipped : file.body, 200, {
    "content-type": file.type,
    "cache-control": file.cacheControl,
    vary: "accept-encoding",
    ...(packs && { "content-encoding": "gzip" }),
  });
}

/** It changes with any of the page's scripts and styles, whose names the HTML holds. */
export function pageBuild(): string {
  build ??= createHash("sha256").update(template()).digest("hex").slice(0, 12);
  return build;
}

/** The page and its scripts. They hold nothing of any game or player. */
export function pageRoutes(signInMethods: readonly SignInMethod[]): Hono<Env> {
  const hasActivity = signInMethods.some(({ name }) => name === "activity");
  const signInSettings = JSON.stringify(
    Object.fromEntries(signInMethods.map(({ name, settings = {} }) => [name, settings])),
  );

  return new Hono<Env>()
    .get("/", (call) => {
      const say = sayTo(call);
      const tags = html`<meta name="sign-in" content="${signInSettings}"><meta name="build" content="${pageBuild()}">`;
      const page = template()
        .replace('lang="en"', `lang="${say.language}"`)
        .replace("<!-- sign-in -->", () => String(tags))
        .replace("<!-- unable -->", () => String(excuses(say)));
      // The phone apps frame the Activity from a local file, which no list of hosts allows. With `frame_id` the page
      // signs in through Discord's client alone, so another site that frames it gets no session.
      const isActivity = hasActivity && call.req.query("frame_id") !== undefined;
      const policy = isActivity ? POLICY : `${POLICY}; frame-ancestors 'none'`;
      return call.html(page, 200, { "content-security-policy": policy });
    })
    .get("/words", (call) => send(call, wordsFile(languageAmong(call.req.query("in")))))
    .get("/:name", (call) => {
      const name = call.req.param("name");
      const file = name === "index.html" ? undefined : pageFile("board", name);
      return file ? send(call, file) : call.notFound();
    });
}
