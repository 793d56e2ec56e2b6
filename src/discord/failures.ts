import { RESTJSONErrorCodes } from "discord.js";
import type { Logger } from "pino";
import { isDatabaseFailure } from "../db/errors.js";
import { Busy, Refusal } from "../runtime/refusal.js";
import type { Say } from "../text/say.js";
import { hasCode } from "./answerApi.js";
import { plain } from "./text.js";

/** What the player and the operator are told when a request goes wrong. */
export class Failures {
  private hasMetTwin = false;

  constructor(private readonly logger: Logger) {}

  explain(err: unknown, isStopping: boolean, say: Say): string {
    // The queue and the workers turn their tasks away when they are closed.
    if (err instanceof Busy && isStopping) return say("chat-restarting");
    if (err instanceof Refusal) return plain(err.in(say));
    this.logger.error({ err }, "a request failed");
    // It does not say that nothing was stored: a connection can be lost just after its commit.
    return say(isDatabaseFailure(err) ? "chat-database-fault" : "chat-fault");
  }

  /** For what no answer can tell. */
  log(err: unknown): void {
    if (!hasCode(err, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged))
      this.logger.warn({ err }, "could not finish handling an event");
    else if (!this.hasMetTwin) {
      this.hasMetTwin = true;
      this.logger.error("another copy of the bot answered first: is it running twice?");
    }
  }
}
