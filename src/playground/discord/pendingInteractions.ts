import { InteractionResponseType as Callback, type InteractionType } from "discord.js";
import type { Launch } from "./activities.js";
import type { InstallOwners } from "./installs.js";
import type { Message } from "./message.js";
import type { OptionChoice } from "./messageRules.js";
import type { Channel, User } from "./world.js";

/** What a user does. */
export interface UserInput {
  readonly type: InteractionType;
  readonly user: User;
  readonly channel: Channel;
  readonly data: object;
  readonly owners: InstallOwners;
  /** For a command, its full name. */
  readonly command?: string;
  /** For a component, the message that holds it. */
  readonly message?: Message;
}

/** The bot's final answer, as the user sees it. */
export interface BotReply extends Message {
  /** "update": the message that held the component changed in place. */
  readonly kind: "new" | "update";
  readonly deferred: boolean;
  readonly ackMs: number;
  readonly finishMs: number;
}

export type InteractionResult = BotReply | OptionChoice[] | Launch;

/** Why a user got no answer. */
export class InteractionFailed extends Error {
  constructor(
    readonly reason: "invalid" | "offline" | "unacknowledged" | "unfinished" | "refused" | "abandoned",
    message: string,
  ) {
    super(message);
  }
}

export interface Interaction extends Pick<UserInput, "type" | "user" | "channel" | "command" | "owners"> {
  readonly id: string;
  readonly token: string;
  readonly sourceId?: string;
  readonly issuedAt: number;
  readonly startedAt: number;
  callback?: Callback;
  ackMs?: number;
  /** The message that `@original` names. */
  originalId?: string;
  missed?: boolean;
}

interface Pending {
  readonly resolve: (answer: InteractionResult) => void;
  readonly reject: (error: InteractionFailed) => void;
  timer: NodeJS.Timeout;
}

export function isDeferral(type: Callback | undefined): boolean {
  return type === Callback.DeferredChannelMessageWithSource || type === Callback.DeferredMessageUpdate;
}

/** The user actions that are waiting for the bot's final response. Each is resolved or rejected once. */
export class PendingInteractions {
  readonly #waiting = new Map<Interaction, Pending>();

  add(interaction: Interaction, timer: NodeJS.Timeout): Promise<InteractionResult> {
    return new Promise((resolve, reject) => this.#waiting.set(interaction, { resolve, reject, timer }));
  }

  awaitEdit(interaction: Interaction, finishMs: number): void {
    const waiter = this.#waiting.get(interaction);
    if (!waiter) return;
    clearTimeout(waiter.timer);
    waiter.timer = setTimeout(() => {
      this.fail(interaction, "unfinished", `was deferred, and not answered within ${finishMs} ms`);
    }, finishMs);
  }

  answer(interaction: Interaction, answer: InteractionResult): void {
    this.#take(interaction)?.resolve(answer);
  }

  show(interaction: Interaction, message: Message): Message {
    this.answer(interaction, {
      ...message,
      kind: message.id === interaction.sourceId ? "update" : "new",
      deferred: isDeferral(interaction.callback),
      ackMs: interaction.ackMs ?? 0,
      finishMs: performance.now() - interaction.startedAt,
    });
    return message;
  }

  fail(interaction: Interaction, reason: InteractionFailed["reason"], what: string): void {
    const subject = interaction.command ? `/${interaction.command}` : "The button or select";
    this.#take(interaction)?.reject(new InteractionFailed(reason, `${subject} ${what}`));
  }

  abandon(): void {
    for (const interaction of this.#waiting.keys()) this.fail(interaction, "abandoned", "was abandoned");
  }

  #take(interaction: Interaction): Pending | undefined {
    const waiter = this.#waiting.get(interaction);
    clearTimeout(waiter?.timer);
    this.#waiting.delete(interaction);
    return waiter;
  }
}
