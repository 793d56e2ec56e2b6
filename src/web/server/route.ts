import { z } from "zod";
import type { Services } from "../../services/services.js";
import type { Pass } from "../../services/web/passes.js";
import type { Api, Route } from "../api.js";

export interface Visit extends Pass {
  readonly services: Services;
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
