import { z } from "zod";
import type { Services } from "../../features/services.js";
import type { Grant } from "../../features/tokens.js";
import type { Say } from "../../text/say.js";
import type { Api, Route } from "../api.js";
import type { Call } from "./guards.js";
import { sayTo } from "./words.js";

export interface RequestContext extends Grant {
  readonly services: Services;
  /** In the player's language. */
  readonly say: Say;
}

export function requestContextOf(call: Call, grant: Grant, services: Services): RequestContext {
  const say = sayTo(call);
  return { ...grant, player: { ...grant.player, language: say.language }, services, say };
}

export type RouteHandler<Answer> = (request: RequestContext, body: unknown) => Promise<Answer>;
export type RouteHandlers<Routes extends Route> = { readonly [R in Routes]: RouteHandler<Api[R]["answer"]> };

/** A handler that sees only a body of this shape. */
export function taking<Body, Answer>(
  shape: z.ZodType<Body>,
  run: (request: RequestContext, body: Body) => Promise<Answer>,
): RouteHandler<Answer> {
  return (request, body) => run(request, shape.parse(body));
}

/** Of a game, a puzzle or a lesson. PostgreSQL would fail on a NUL. */
export const ID = z.string().regex(/^[\x20-\x7e]{1,200}$/);
