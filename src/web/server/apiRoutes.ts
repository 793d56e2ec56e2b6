import { Hono } from "hono";
import { MAX_FILE_BYTES } from "../../game/file/limits.js";
import { Limiter } from "../../services/limiter.js";
import type { Services } from "../../services/services.js";
import { BadPass, type Pass, type Passes } from "../../services/web/passes.js";
import type { Session } from "../api.js";
import type { Door, Entrance } from "./door.js";
import {
  addressOf,
  bearerOf,
  bodyOfAtMost,
  type Call,
  type Env,
  jsonOf,
  ownOriginOnly,
  refusal,
} from "./guards.js";
import type { Handler } from "./route.js";

const LARGEST_BODY = 4 * 1024;
/** Room for the largest puzzle file in base64. */
const LARGEST_EDITOR_BODY = 1.5 * MAX_FILE_BYTES;

const HANDLERS: Record<string, Handler<unknown>> = {};

export function apiRoutes(services: Services & { passes: Passes }, doors: readonly Door[]): Hono<Env> {
  const { passes, context } = services;
  const limiter = new Limiter({ burst: 200, perMinute: 400 }, context.now);
  const spend = (call: Call, id: string): void => {
    const seconds = limiter.take(id);
    if (seconds === 0) return;
    call.header("retry-after", String(seconds));
    throw refusal(429, `That is too many requests in a short time. Try again in ${seconds} s.`);
  };

  /** Only a bad token counts against its address, so a stranger's flood shuts out no player behind the same proxy. */
  async function admit(call: Call, kind: "link" | "session"): Promise<Pass> {
    const pass = await passes.read(kind, bearerOf(call)).catch((error: unknown) => {
      if (error instanceof BadPass) spend(call, addressOf(call));
      throw error;
    });
    spend(call, pass.player.userId);
    await passes.checkNotVoid(pass);
    return pass;
  }

  async function sessionFor(pass: Pass, extra?: Entrance["extra"]): Promise<Session> {
    const { token, endsAt } = await passes.session(pass);
    return { token, msLeft: endsAt - context.now(), mayEdit: pass.mayEdit, gameId: pass.gameId, extra };
  }

  const own = passes.publicUrl ? [new URL(passes.publicUrl).origin] : [];
  const api = new Hono<Env>().use(ownOriginOnly([...own, ...doors.flatMap(({ origins = [] }) => origins)]));

  api.post("/enter/link", bodyOfAtMost(LARGEST_BODY), async (call) =>
    call.json(await sessionFor(await admit(call, "link"))),
  );
  for (const door of doors) {
    api.post(`/enter/${door.name}`, bodyOfAtMost(LARGEST_BODY), async (call) => {
      spend(call, addressOf(call));
      const { player, gameId, extra } = await door.enter(await jsonOf(call));
      return call.json(await sessionFor(passes.grant(player, gameId), extra));
    });
  }
  for (const [route, handle] of Object.entries(HANDLERS)) {
    const edits = route.startsWith("editor/");
    api.post(`/${route}`, bodyOfAtMost(edits ? LARGEST_EDITOR_BODY : LARGEST_BODY), async (call) => {
      const pass = await admit(call, "session");
      if (edits && !pass.mayEdit)
        throw refusal(403, "The editor is for admins, who open it with /puzzle create.");
      return call.json(await handle({ ...pass, services }, await jsonOf(call)));
    });
  }
  return api;
}
