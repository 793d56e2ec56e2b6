import { Hono } from "hono";
import { z } from "zod";
import type { Services } from "../../features/services.js";
import { BadToken, ExpiredToken, type Grant } from "../../features/tokens.js";
import { MAX_PUZZLE_FILE_BYTES } from "../../puzzle-file/limits.js";
import { type Activity, IN_HAND } from "../../runtime/limits.js";
import type { Route, Session } from "../api.js";
import { EDITOR, editedServer } from "./editor.js";
import { addressOf, bearerOf, type Call, type Env, jsonOf, ownOriginOnly, refusal } from "./guards.js";
import { PLAY } from "./play.js";
import { RESULTS } from "./results.js";
import { ID, type RouteHandlers, requestContextOf } from "./route.js";
import type { SignInMethod, SignInResult } from "./signInMethod.js";
import { sayTo } from "./words.js";

const LARGEST_BODY = 4 * 1024;
/** Room for the largest puzzle file in base64. */
const LARGEST_EDITOR_BODY = 1.5 * MAX_PUZZLE_FILE_BYTES;

/** A random id that the browser has made up, and keeps. */
const BROWSER = z.object({ browser: ID });

const HANDLERS: RouteHandlers<Route> = { ...PLAY, ...RESULTS, ...EDITOR };
/** These draw on the allowance of chat's buttons too: a second way in buys no more of the solver. */
const AS_IN_CHAT: readonly string[] = ["open", "act", "why", "review"] satisfies Route[];

/** A request passes its origin, its token, the limits and its size, in that order, before anything is read for it. */
export function apiRoutes(services: Services, signInMethods: readonly SignInMethod[]): Hono<Env> {
  const { tokens, context, limits } = services;

  function tooMany(call: Call, seconds: number): Error {
    call.header("retry-after", String(seconds));
    return refusal(429, sayTo(call)("server-too-many-requests"));
  }

  function spend(call: Call, activity: Activity, id: string): void {
    const seconds = limits.take(activity, id);
    if (seconds > 0) throw tooMany(call, seconds);
  }

  /** Only a forged token counts against its address, so a stranger's flood shuts out no player behind the same proxy. */
  async function admitted(
    call: Call,
    kind: "link" | "session",
    work: (grant: Grant) => Promise<unknown>,
  ): Promise<Response> {
    const grant = await tokens.read(kind, bearerOf(call)).catch((error: unknown) => {
      if (error instanceof BadToken && !(error instanceof ExpiredToken))
        spend(call, "sign-ins", addressOf(call));
      throw error;
    });
    const { userId, language } = grant.player;
    call.set("locale", language);
    spend(call, "page requests", userId);
    if (limits.inHand.of(userId) >= IN_HAND.forAUser.served) throw tooMany(call, 1);
    return limits.inHand.during(userId, async () => {
      await tokens.checkNotVoid(grant);
      return call.json(await work(grant));
    });
  }

  async function sessionFor(grant: Grant, extra?: SignInResult["extra"]): Promise<Session> {
    const { token, endsAt } = await tokens.session(grant);
    const { mayEdit, gameId, player } = grant;
    const { userId, guildId, language } = player;
    const playerKey = tokens.playerKey(userId);
    return { token, msLeft: endsAt - context.now(), playerKey, guildId, mayEdit, gameId, language, extra };
  }

  const own = tokens.publicUrl ? [new URL(tokens.publicUrl).origin] : [];
  const api = new Hono<Env>().use(
    ownOriginOnly([...own, ...signInMethods.flatMap(({ origins = [] }) => origins)]),
  );

  api.post("/enter/link", (call) =>
    admitted(call, "link", async (grant) => {
      const { browser } = BROWSER.parse(await jsonOf(call, LARGEST_BODY));
      await tokens.bindLink(grant, browser);
      return sessionFor(grant);
    }),
  );
  for (const method of signInMethods) {
    api.post(`/enter/${method.name}`, async (call) => {
      // No limit by address: all players of the Activity come from one, that of Discord's proxy.
      const { player, gameId, extra } = await method.enter(await jsonOf(call, LARGEST_BODY));
      const language = await services.languages.of(player);
      return call.json(await sessionFor(tokens.grant({ ...player, language }, gameId), extra));
    });
  }
  for (const [route, handle] of Object.entries(HANDLERS)) {
    const edits = route in EDITOR;
    api.post(`/${route}`, (call) =>
      admitted(call, "session", async (grant) => {
        if (edits) editedServer(grant);
        if (AS_IN_CHAT.includes(route)) spend(call, "requests", grant.player.userId);
        const body = await jsonOf(call, edits ? LARGEST_EDITOR_BODY : LARGEST_BODY);
        // The page waits its turn with chat. The moves' line is short, and the page asks again if it is turned away.
        return limits.queue.admit<unknown>("moves", () =>
          handle(requestContextOf(call, grant, services), body),
        );
      }),
    );
  }
  return api;
}
