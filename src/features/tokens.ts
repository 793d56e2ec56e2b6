import { createHmac, webcrypto } from "node:crypto";
import { errors, jwtVerify, SignJWT } from "jose";
import type { Transaction } from "../db/database.js";
import { isUniqueViolation } from "../db/errors.js";
import type { Context } from "../runtime/context.js";
import { Refusal } from "../runtime/refusal.js";
import { phrase } from "../text/say.js";
import { MINUTE_MS } from "./daily/calendar.js";
import type { Installation } from "./daily/installation.js";
import type { Player } from "./player.js";

export const LINK_MINUTES = 15;
export const EDITOR_MINUTES = 60;
const SESSION_MINUTES = 12 * 60;

/** What a token says of its bearer. */
export interface Grant {
  readonly player: Player;
  /** The game to open first. */
  readonly gameId?: string | undefined;
  /** Whether the bearer was an admin of the server when the link was made. */
  readonly mayEdit: boolean;
  /** A session keeps that of its link. */
  readonly issuedAt: number;
  /** Tells apart links that are alike in all else. */
  readonly linkId?: string | undefined;
}

/** A link is good only for getting a session, which stays in the page. */
type Kind = "link" | "session";

interface JwtPayload {
  readonly sub: string;
  readonly server?: string | undefined;
  readonly name?: string | undefined;
  readonly lang?: string | undefined;
  readonly game?: string | undefined;
  readonly edit?: true | undefined;
  readonly at: number;
  readonly jti?: string | undefined;
}

/** The token is missing, altered, expired or void. */
export class BadToken extends Refusal {}

/** The token is ours, so its bearer is no stranger. */
export class ExpiredToken extends BadToken {}

/** Signed tokens for the web page. The key follows from the installation, so every process takes every token. */
export class Tokens {
  private readonly key: Promise<webcrypto.CryptoKey>;
  private lastVoiding = 0;

  constructor(
    private readonly context: Context,
    private readonly installation: Installation,
    /** Where players reach the page. Without it there are no links. */
    readonly publicUrl?: string | undefined,
  ) {
    const algorithm = { name: "HMAC", hash: "SHA-256" };
    this.key = webcrypto.subtle.importKey("raw", this.digest("tokens"), algorithm, false, ["sign", "verify"]);
  }

  /** Whoever opens it first plays as this player, so it belongs in private messages only. */
  boardLink(player: Player, gameId?: string): Promise<string | undefined> {
    return this.link(this.grant(player, gameId));
  }

  /** The caller has checked that the player is an admin of the server. */
  editorLink(player: Player): Promise<string | undefined> {
    return this.link({ ...this.grant(player), mayEdit: true });
  }

  /** For a player who has signed in some other way than by a link, such as through the Activity. */
  grant(player: Player, gameId?: string): Grant {
    return { player, gameId, mayEdit: false, issuedAt: this.stamp() };
  }

  /** It ends a fixed time after its link was made, so nothing renews an admin's right. */
  async session(grant: Grant): Promise<{ token: string; endsAt: number }> {
    const endsAt = grant.issuedAt + (grant.mayEdit ? EDITOR_MINUTES : SESSION_MINUTES) * MINUTE_MS;
    return { token: await this.sign("session", grant, endsAt), endsAt };
  }

  /** Tells players apart in a browser's storage, without naming them. */
  playerKey(userId: string): string {
    return this.keyOf("player", userId);
  }

  /** Asks no database, so a stranger costs little. Throws `BadPass`. Follow it with `checkNotVoid`. */
  async read(kind: Kind, token: string | undefined): Promise<Grant> {
    if (!token) throw new BadToken(phrase("refusal-link-missing"));
    try {
      const { payload } = await jwtVerify<JwtPayload>(token, await this.key, {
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
      const { game: gameId, edit, at: issuedAt, jti: linkId } = payload;
      return { player, gameId, mayEdit: edit === true, issuedAt, linkId };
    } catch (error) {
      if (!(error instanceof errors.JOSEError)) throw error;
      if (!(error instanceof errors.JWTExpired)) throw new BadToken(phrase("refusal-link-invalid"));
      if (error.payload.edit) throw new ExpiredToken(phrase("refusal-editor-expired"));
      throw new ExpiredToken(phrase(kind === "link" ? "refusal-link-expired" : "refusal-session-expired"));
    }
  }

  async checkNotVoid({ player, issuedAt }: Grant): Promise<void> {
    const mark = await this.context.db.tombstone.findUnique({
      where: { key: this.keyOf("void", player.userId) },
    });
    if (mark && issuedAt + SESSION_MINUTES * MINUTE_MS <= mark.until.getTime()) {
      throw new BadToken(phrase("refusal-link-void"));
    }
  }

  /**
   * Gives a link to the first browser that shows it, and throws `BadPass` for any other. One statement stores two
   * hashes, which end with the link: one says that it is taken, and the other by which browser.
   */
  async bindLink({ player, issuedAt, linkId, mayEdit }: Grant, browser: string): Promise<void> {
    const { tombstone } = this.context.db;
    const link = `${player.userId} ${issuedAt} ${linkId}`;
    const [taken, takenHere] = [this.keyOf("link", link), this.keyOf("link", `${link} ${browser}`)];
    const until = new Date(issuedAt + LINK_MINUTES * MINUTE_MS);
    try {
      await tombstone.createMany({ data: [taken, takenHere].map((key) => ({ key, until })) });
    } catch (error) {
      if (!isUniqueViolation(error)) throw error;
      if (await tombstone.findUnique({ where: { key: takenHere } })) return;
      throw new BadToken(phrase(mayEdit ? "refusal-editor-taken" : "refusal-link-taken"));
    }
  }

  /** Voids the user's tokens so far, with a tombstone that names nobody and lasts as long as any of them could. */
  async voidAll(tx: Transaction, userId: string): Promise<void> {
    this.lastVoiding = this.stamp();
    const mark = {
      key: this.keyOf("void", userId),
      until: new Date(this.lastVoiding + SESSION_MINUTES * MINUTE_MS),
    };
    await tx.tombstone.upsert({ where: { key: mark.key }, create: mark, update: mark });
  }

  /** Always a new one, since any earlier one may be bound to a browser by now. */
  private async link(grant: Grant): Promise<string | undefined> {
    if (!this.publicUrl) return undefined;
    const linkId = this.context.randomText();
    const token = await this.sign("link", { ...grant, linkId }, grant.issuedAt + LINK_MINUTES * MINUTE_MS);
    // A fragment is sent to no server, so it is in no log and no referrer, and a link's preview cannot use it up.
    return `${this.publicUrl.replace(/\/*$/, "")}/#${token}`;
  }

  private async sign(
    kind: Kind,
    { player, gameId, mayEdit, issuedAt, linkId }: Grant,
    endsAt: number,
  ): Promise<string> {
    const claims: JwtPayload = {
      sub: player.userId,
      server: player.guildId,
      // A link must fit into a button.
      name: kind === "session" ? player.name : undefined,
      lang: player.language,
      game: gameId,
      edit: mayEdit || undefined,
      at: issuedAt,
      jti: linkId,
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

  private keyOf(purpose: string, subject: string): string {
    return `${purpose}:${this.digest(`${purpose} ${subject}`).toString("hex")}`;
  }

  private digest(purpose: string): Buffer {
    return createHmac("sha256", this.installation.secret).update(purpose).digest();
  }
}
