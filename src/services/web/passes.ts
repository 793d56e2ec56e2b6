import { createHmac, webcrypto } from "node:crypto";
import { errors, jwtVerify, SignJWT } from "jose";
import { LRUCache } from "lru-cache";
import type { Transaction } from "../../store/database.js";
import { phrase } from "../../text/say.js";
import type { Context, Player } from "../context.js";
import type { Installation } from "../days/installation.js";
import { Refusal } from "../refusal.js";

export const LINK_MINUTES = 15;
export const EDITOR_MINUTES = 60;
const SESSION_MINUTES = 12 * 60;
const MINUTE_MS = 60_000;

/** What a token says of its bearer. */
export interface Pass {
  readonly player: Player;
  /** The game to open first. */
  readonly gameId?: string | undefined;
  /** Whether the bearer was an admin of the server when the link was made. */
  readonly mayEdit: boolean;
  /** A session keeps that of its link. */
  readonly issuedAt: number;
}

/** A link is good only for getting a session, which stays in the page. */
type Kind = "link" | "session";

interface Claims {
  readonly sub: string;
  readonly server?: string | undefined;
  readonly name?: string | undefined;
  readonly lang?: string | undefined;
  readonly game?: string | undefined;
  readonly edit?: true | undefined;
  readonly at: number;
}

/** The token is missing, altered, expired or void. */
export class BadPass extends Refusal {}

/** The token is ours, so its bearer is no stranger. */
export class ExpiredPass extends BadPass {}

/** Signed tokens for the web page. The key follows from the installation, so every process takes every token. */
export class Passes {
  private readonly key: Promise<webcrypto.CryptoKey>;
  /** Every move in chat asks for a link, and most get the one that was signed for the move before. */
  private readonly links = new LRUCache<string, { url: string; at: number }>({ max: 5000 });
  private lastVoiding = 0;

  constructor(
    private readonly context: Context,
    private readonly installation: Installation,
    /** Where players reach the page. Without it there are no links. */
    readonly publicUrl?: string | undefined,
  ) {
    const algorithm = { name: "HMAC", hash: "SHA-256" };
    this.key = webcrypto.subtle.importKey("raw", this.digest("passes"), algorithm, false, ["sign", "verify"]);
  }

  /** Whoever has it plays as this player, so it belongs in private messages only. */
  async boardLink(player: Player, gameId?: string): Promise<string | undefined> {
    if (!this.publicUrl) return undefined;
    const key = `${player.userId} ${player.guildId} ${gameId} ${player.language}`;
    const at = this.stamp();
    const known = gameId === undefined ? undefined : this.links.get(key);
    if (known && Math.abs(at - known.at) < MINUTE_MS) return known.url;
    const url = await this.link({ player, gameId, mayEdit: false, issuedAt: at });
    this.links.set(key, { url, at });
    return url;
  }

  /** The caller has checked that the player is an admin of the server. */
  async editorLink(player: Player): Promise<string | undefined> {
    return this.publicUrl ? this.link({ player, mayEdit: true, issuedAt: this.stamp() }) : undefined;
  }

  /** The pass of a player whom a door has vouched for. */
  grant(player: Player, gameId?: string): Pass {
    return { player, gameId, mayEdit: false, issuedAt: this.stamp() };
  }

  /** It ends a fixed time after its link was made, so nothing renews an admin's right. */
  async session(pass: Pass): Promise<{ token: string; endsAt: number }> {
    const endsAt = pass.issuedAt + (pass.mayEdit ? EDITOR_MINUTES : SESSION_MINUTES) * MINUTE_MS;
    return { token: await this.sign("session", pass, endsAt), endsAt };
  }

  /** Asks no database, so a stranger costs little. Throws `BadPass`. Follow it with `checkNotVoid`. */
  async read(kind: Kind, token: string | undefined): Promise<Pass> {
    if (!token) throw new BadPass(phrase("refusal-link-missing"));
    try {
      const { payload } = await jwtVerify<Claims>(token, await this.key, {
        algorithms: ["HS256"],
        audience: kind,
        currentDate: new Date(this.context.now()),
      });
      const player = {
        userId: payload.sub,
        guildId: payload.server,
        name: payload.name,
        language: payload.lang,
      };
      return { player, gameId: payload.game, mayEdit: payload.edit === true, issuedAt: payload.at };
    } catch (error) {
      if (!(error instanceof errors.JOSEError)) throw error;
      if (!(error instanceof errors.JWTExpired)) throw new BadPass(phrase("refusal-link-invalid"));
      if (error.payload.edit) throw new ExpiredPass(phrase("refusal-editor-expired"));
      throw new ExpiredPass(phrase(kind === "link" ? "refusal-link-expired" : "refusal-session-expired"));
    }
  }

  async checkNotVoid({ player, issuedAt }: Pass): Promise<void> {
    const mark = await this.context.db.claim.findUnique({ where: { key: this.markOf(player.userId) } });
    if (mark && issuedAt + SESSION_MINUTES * MINUTE_MS <= mark.until.getTime()) {
      throw new BadPass(phrase("refusal-link-void"));
    }
  }

  /** Voids the user's tokens so far, by a mark that names nobody and lasts as long as any of them could. */
  async voidAll(tx: Transaction, userId: string): Promise<void> {
    this.lastVoiding = this.stamp();
    const mark = {
      key: this.markOf(userId),
      until: new Date(this.lastVoiding + SESSION_MINUTES * MINUTE_MS),
    };
    await tx.claim.upsert({ where: { key: mark.key }, create: mark, update: mark });
  }

  /** A browser sends a URL's fragment to no server, so it is in no log and no referrer. */
  private async link(pass: Pass): Promise<string> {
    const token = await this.sign("link", pass, pass.issuedAt + LINK_MINUTES * MINUTE_MS);
    return `${this.publicUrl?.replace(/\/*$/, "")}/#${token}`;
  }

  private async sign(
    kind: Kind,
    { player, gameId, mayEdit, issuedAt }: Pass,
    endsAt: number,
  ): Promise<string> {
    const claims: Claims = {
      sub: player.userId,
      server: player.guildId,
      // A link must fit into a button.
      name: kind === "session" ? player.name : undefined,
      lang: player.language,
      game: gameId,
      edit: mayEdit || undefined,
      at: issuedAt,
    };
    return new SignJWT({ ...claims })
      .setProtectedHeader({ alg: "HS256" })
      .setAudience(kind)
      .setExpirationTime(Math.floor(endsAt / 1000))
      .sign(await this.key);
  }

  /** Later than the last voiding, even within its millisecond. */
  private stamp(): number {
    return Math.max(this.context.now(), this.lastVoiding + 1);
  }

  private markOf(userId: string): string {
    return `void:${this.digest(`void ${userId}`).toString("hex")}`;
  }

  private digest(purpose: string): Buffer {
    return createHmac("sha256", this.installation.secret).update(purpose).digest();
  }
}
