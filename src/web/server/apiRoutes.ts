import { Hono } from "hono";
import { z } from "zod";
import type { Services } from "../../features/services.js";
import { BadPass, ExpiredPass, type Pass } from "../../features/tokens.js";
import { MAX_FILE_BYTES } from "../../puzzle-file/limits.js";
import { type Activity, IN_HAND } from "../../runtime/limits.js";
import type { Route, Session } from "../api.js";
import type { Door, Entrance } from "./door.js";
import { EDITOR, editedServer } from "./editor.js";
import { addressOf, bearerOf, type Call, type Env, jsonOf, ownOriginOnly, refusal } from "./guards.js";
import { PLAY } from "./play.js";
import { RESULTS } from "./results.js";
import { type Handlers, ID, visitOf } from "./route.js";
import { sayTo } from "./words.js";

const LARGEST_BODY = 4 * 1024;
/** Room for the largest puzzle file in base64. */
const LARGEST_EDITOR_BODY = 1.5 * MAX_FILE_BYTES;

/** A random id that the browser has made up, and keeps. */
const BROWSER = z.object({ browser: ID });

const HANDLERS: Handlers<Route> = { ...PLAY, ...RESULTS, ...EDITOR };
/** These draw on the allowance of chat's buttons too: a second way in buys no more of the solver. */
const AS_IN_CHAT: readonly string[] = ["open", "act", "why", "review"] satisfies Route[];

/** A request passes its origin, its token, the limits and its size, in that order, before anything is read for it. */
export function apiRoutes(services: Services, doors: readonly Door[]): Hono<Env> {
  const { passes, context, limits, names } = services;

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
    work: (pass: Pass) => Promise<unknown>,
  ): Promise<Response> {
    const pass = await passes.read(kind, bearerOf(call)).catch((error: unknown) => {
      if (error instanceof BadPass && !(error instanceof ExpiredPass))
        spend(call, "sign-ins", addressOf(call));
      throw error;
    });
    const { userId, language } = pass.player;
    call.set("locale", language);
    spend(call, "page requests", userId);
    if (limits.inHand.of(userId) >= IN_HAND.forAUser.served) throw tooMany(call, 1);
    return limits.inHand.during(userId, async () => {
      await passes.checkNotVoid(pass);
      return call.json(await work(pass));
    });
  }

  async function sessionFor(pass: Pass, extra?: Entrance["extra"]): Promise<Session> {
    const { token, endsAt } = await passes.session(pass);
    const { mayEdit, gameId, player } = pass;
    const { userId, guildId, language } = player;
    const playerKey = passes.playerKey(userId);
    return { token, msLeft: endsAt - context.now(), playerKey, guildId, mayEdit, gameId, language, extra };
  }

  const own = passes.publicUrl ? [new URL(passes.publicUrl).origin] : [];
  const api = new Hono<Env>().use(ownOriginOnly([...own, ...doors.flatMap(({ origins = [] }) => origins)]));

  api.post("/enter/link", (call) =>
    admitted(call, "link", async (pass) => {
      const { browser } = BROWSER.parse(await jsonOf(call, LARGEST_BODY));
      await passes.bindLink(pass, browser);
      return sessionFor(pass);
    }),
  );
  for (const door of doors) {
    api.post(`/enter/${door.name}`, async (call) => {
      // No limit by address: all players of the Activity come from one, that of Discord's proxy.
      const { player, gameId, extra } = await door.enter(await jsonOf(call, LARGEST_BODY));
      await names.note(player);
      const language = await services.languages.of(player);
      return call.json(await sessionFor(passes.grant({ ...player, language }, gameId), extra));
    });
  }
  for (const [route, handle] of Object.entries(HANDLERS)) {
    const edits = route in EDITOR;
    api.post(`/${route}`, (call) =>
      admitted(call, "session", async (pass) => {
        if (edits) editedServer(pass);
        if (AS_IN_CHAT.includes(route)) spend(call, "requests", pass.player.userId);
        const body = await jsonOf(call, edits ? LARGEST_EDITOR_BODY : LARGEST_BODY);
        // The page waits its turn with chat. The moves' line is short, and the page asks again if it is turned away.
        return limits.backlog.admit<unknown>("moves", () => handle(visitOf(call, pass, services), body));
      }),
    );
  }
  return api;
}
