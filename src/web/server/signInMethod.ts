import type { Player } from "../../features/player.js";
import type { SignInSettings } from "../api.js";

export interface SignInResult {
  readonly player: Player;
  /** The game to open first. */
  readonly gameId?: string | undefined;
  /** Handed to the page's code for this method. */
  readonly extra?: Readonly<Record<string, string>> | undefined;
}

/** A way in other than a link. It is served as `api/enter/<name>`. */
export interface SignInMethod {
  readonly name: keyof SignInSettings;
  /** Anybody can read these in the page. */
  readonly settings?: Readonly<Record<string, string>>;
  /** Where the page is served from with this method, if not from the public URL. */
  readonly origins?: readonly string[];
  /** Finds out who is there. The body is the page's, and unchecked. Throws `Refusal`. */
  enter(body: unknown): Promise<SignInResult>;
}
