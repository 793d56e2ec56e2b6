import { z } from "zod";
import type { Services } from "../../features/services.js";
import type { Pass } from "../../features/tokens.js";
import type { Say } from "../../text/say.js";
import type { Api, Route } from "../api.js";
import type { Call } from "./guards.js";
import { sayTo } from "./words.js";

export interface Visit extends Pass {
  readonly services: Services;
  /** In the player's language. */
  readonly say: Say;
}

export function visitOf(call: Call, pass: Pass, services: Services): Visit {
  const say = sayTo(call);
  return { ...pass, player: { ...pass.player, language: say.language }, services, say };
}

export type Handler<Answer> = (visit: Visit, body: unknown) => Promise<Answer>;
export type Handlers<Routes extends Route> = { readonly [R in Routes]: Handler<Api[R]["answer"]> };

/** A handler that sees only a body of this shape. */
export function taking<Body, Answer>(
  shape: z.ZodType<Body>,
  run: (visit: Visit, body: Body) => Promise<Answer>,
): Handler<Answer> {
  return (visit, body) => run(visit, shape.parse(body));
}

/** Of a game, a puzzle or a lesson. PostgreSQL would fail on a NUL. */
export const ID = z.string().regex(/^[\x20-\x7e]{1,200}$/);
