import { seededRandom } from "../../rules/random.js";
import type { ErrorCode } from "../discord/restError.js";
import type { RouteName } from "./routes.js";

export interface Fault {
  /** "500-after" applies the request and then fails, as when Discord's reply is lost. "hang" never answers. */
  readonly answer?: 429 | 500 | "500-after" | "hang" | ErrorCode;
  /** In place of the status that goes with the error's code. */
  readonly status?: number;
  /** Waits before the answer, or without one, before the request is served. */
  readonly delayMs?: number;
  /** For 429. Default: 50. */
  readonly retryAfterMs?: number;
  /** Default: every route. */
  readonly route?: RouteName | readonly RouteName[];
  /** A part of the path, such as a channel's id. */
  readonly path?: string;
  /** How many requests to hit. Default: one, or with `share`, no end. */
  readonly times?: number;
  /** Hits this share of the matching requests, from 0 to 1, drawn from `seed`. */
  readonly share?: number;
  readonly seed?: string;
}

export interface ActiveFault {
  readonly hits: number;
  remove(): void;
}

const SHARE_STEPS = 1_000_000;

export class Faults {
  readonly #rules = new Set<(route: RouteName, path: string) => Fault | undefined>();

  add(fault: Fault): ActiveFault {
    const { share, times = share === undefined ? 1 : Number.POSITIVE_INFINITY } = fault;
    const routes = fault.route && [fault.route].flat();
    const random = seededRandom(fault.seed ?? "fault");
    const rule = (route: RouteName, path: string): Fault | undefined => {
      if (active.hits >= times || routes?.includes(route) === false || !path.includes(fault.path ?? ""))
        return;
      if (random.int(1, SHARE_STEPS) > (share ?? 1) * SHARE_STEPS) return;
      active.hits++;
      return fault;
    };
    const active = { hits: 0, remove: (): void => void this.#rules.delete(rule) };
    this.#rules.add(rule);
    return active;
  }

  clear(): void {
    this.#rules.clear();
  }

  /** The first fault that hits this request. */
  take(route: RouteName, path: string): Fault | undefined {
    for (const rule of this.#rules) {
      const fault = rule(route, path);
      if (fault) return fault;
    }
    return undefined;
  }
}
