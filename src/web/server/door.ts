import type { Player } from "../../runtime/context.js";
import type { OpenDoors } from "../api.js";

export interface Entrance {
  readonly player: Player;
  /** The game to open first. */
  readonly gameId?: string | undefined;
  /** Handed to the door's part of the page. */
  readonly extra?: Readonly<Record<string, string>> | undefined;
}

/** A way in other than a link. It is served as `api/enter/<name>`. */
export interface Door {
  readonly name: keyof OpenDoors;
  /** Anybody can read these in the page. */
  readonly settings?: Readonly<Record<string, string>>;
  /** Where the page is served from behind this door, if not from the public URL. */
  readonly origins?: readonly string[];
  /** Who may frame the page. */
  readonly frameAncestors?: readonly string[];
  /** Finds out who is there. The body is the page's, and unchecked. Throws `Refusal`. */
  enter(body: unknown): Promise<Entrance>;
}
