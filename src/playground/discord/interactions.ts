import { randomUUID } from "node:crypto";
import { InteractionResponseType as Callback, InteractionType, MessageFlags } from "discord.js";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import type { Activities } from "./activities.js";
import { checkChannelRules } from "./channelRules.js";
import type { Gateway } from "./gateway.js";
import type { DiscordLimits } from "./limits.js";
import { mentionedRoles } from "./mentions.js";
import type { Message, MessageChange, UploadedFiles } from "./message.js";
import { choice, type MessageBody, messageBody } from "./messageRules.js";
import type { MessageStore } from "./messageStore.js";
import { messagePayload, placePayload } from "./payloads.js";
import {
  type Interaction,
  InteractionFailed,
  type InteractionResult,
  isDeferral,
  PendingInteractions,
  type UserInput,
} from "./pendingInteractions.js";
import { isForcedEphemeral } from "./permissions.js";
import { invalidField, parseBody, restError } from "./restError.js";
import { shifted, snowflake } from "./snowflake.js";
import { checkActive, checkUnlocked, type Threads } from "./threads.js";
import type { Channel, World } from "./world.js";

interface Parts {
  readonly world: World;
  readonly gateway: Gateway;
  readonly messages: MessageStore;
  readonly threads: Threads;
  readonly activities: Activities;
  readonly limits: DiscordLimits;
}

const REMEMBERED_TOKENS = 20_000;

const CALLBACKS: Partial<Record<InteractionType, Callback[]>> = {
  [InteractionType.ApplicationCommand]: [4, 5, 12],
  [InteractionType.MessageComponent]: [4, 5, 6, 7, 12],
  [InteractionType.ApplicationCommandAutocomplete]: [8],
};
const callbackType = z.object({ type: z.int() });
const messageCallback = z.object({ data: messageBody.nullish() });
const autocompleteCallback = z.object({ data: z.object({ choices: z.array(choice).max(25) }) });

/** Throws `RestError` if the channel's rules refuse the response. */
function checkedChange(
  channel: Channel,
  body: MessageBody,
  uploads: UploadedFiles,
  ephemeral: boolean,
): MessageChange {
  checkChannelRules(channel, body, uploads, ephemeral);
  return { ...body, uploads, mentionRoles: mentionedRoles(channel, body, "response") };
}

/** Handles an interaction's delivery, its one callback, and the later webhook requests with its token. */
export class Interactions {
  /** How many of the next interactions arrive twice. */
  duplicates = 0;
  /** The age, in ms, at which each of the next interactions arrives. */
  readonly delays: number[] = [];
  readonly #byToken = new LRUCache<string, Interaction>({ max: REMEMBERED_TOKENS });
  readonly #pending = new PendingInteractions();

  constructor(
    private readonly parts: Parts,
    private readonly now: () => number,
  ) {}

  /** Autocomplete is answered with choices, all else with a reply. */
  deliver({ type, user, channel, data, owners, command, message }: UserInput): Promise<InteractionResult> {
    const age = this.delays.shift() ?? 0;
    const id = shifted(snowflake(), this.parts.world.clockAheadMs - age);
    const token = `interaction-${randomUUID()}`;
    const times = { issuedAt: this.now(), startedAt: performance.now() - age };
    const interaction = { id, token, type, user, command, channel, owners, sourceId: message?.id, ...times };
    const event = {
      id,
      token,
      type,
      data,
      ...placePayload(user, channel, this.now()),
      authorizing_integration_owners: owners,
      message: message && messagePayload(message),
    };
    const send = (): boolean => this.parts.gateway.dispatch(channel.guild?.id, "INTERACTION_CREATE", event);
    if (!send()) return Promise.reject(new InteractionFailed("offline", "The bot is not connected."));
    if (this.duplicates > 0 && this.duplicates--) send();

    this.#byToken.set(token, interaction);
    const leftMs = this.parts.limits.acknowledgeMs - age;
    const answer = this.#pending.add(
      interaction,
      setTimeout(() => this.miss(token), leftMs),
    );
    const release = message && this.parts.messages.hold(message);
    if (release) answer.then(release, release);
    if (leftMs <= 0) this.miss(token);
    return answer;
  }

  /** Marks that the deadline for the first response has passed. */
  miss(token: string): void {
    const interaction = this.#byToken.get(token);
    if (!interaction || interaction.callback) return;
    interaction.missed = true;
    this.#pending.fail(
      interaction,
      "unacknowledged",
      `was not acknowledged within ${this.parts.limits.acknowledgeMs} ms`,
    );
  }

  /** Fails the user's action, because the bot's response was refused. */
  refuse(token: string, why: string): void {
    const interaction = this.#byToken.get(token);
    if (interaction)
      this.#pending.fail(interaction, "refused", `got an answer that Discord would refuse: ${why}`);
  }

  abandon(): void {
    this.#pending.abandon();
  }

  /** Returns a function that builds the body for `with_response`. */
  callback(id: string, token: string, body: unknown, uploads: UploadedFiles): () => object {
    const interaction = this.#byToken.get(token);
    if (interaction?.id !== id || interaction.missed) throw restError("unknownInteraction");
    if (interaction.callback) throw restError("alreadyAcknowledged");
    const { type } = parseBody(callbackType, body);
    const allowed = CALLBACKS[interaction.type] ?? [];
    if (!allowed.includes(type)) {
      throw invalidField(["type"], "BASE_TYPE_CHOICES", `Value must be one of {${allowed.join(", ")}}.`);
    }
    const isAutocomplete = type === Callback.ApplicationCommandAutocompleteResult;
    const choices = isAutocomplete ? parseBody(autocompleteCallback, body).data.choices : undefined;
    const launch =
      type === Callback.LaunchActivity
        ? this.parts.activities.launch(interaction.user, interaction.channel)
        : undefined;
    const withoutMessage = choices ?? launch;
    const message = withoutMessage ? undefined : this.#respond(interaction, type, body, uploads);
    interaction.callback = type;
    interaction.ackMs = performance.now() - interaction.startedAt;
    interaction.originalId = message?.id;

    if (withoutMessage) this.#pending.answer(interaction, withoutMessage);
    else if (message && !isDeferral(type)) this.#pending.show(interaction, message);
    else this.#pending.awaitEdit(interaction, this.parts.limits.finishMs);
    return () => ({
      interaction: {
        id,
        type: interaction.type,
        activity_instance_id: launch?.instanceId,
        response_message_id: message?.id,
        response_message_loading: message?.loading,
        response_message_ephemeral: message?.ephemeral,
      },
      resource: { type, message: message && messagePayload(message) },
    });
  }

  followUp(token: string, body: unknown, uploads: UploadedFiles): Message {
    const interaction = this.#acknowledged(token);
    const parsed = parseBody(messageBody, body);
    const original = this.parts.messages.get(interaction.originalId ?? "");
    // The first follow-up fills a deferral's placeholder, and so cannot choose who sees it.
    const message = original?.loading
      ? this.#edit(interaction, original, parsed, uploads)
      : this.#create(interaction, parsed.flags, parsed, uploads);
    return this.#pending.show(interaction, message);
  }

  message(token: string, messageId: string): Message {
    const { id, originalId = "" } = this.#acknowledged(token);
    const message = this.parts.messages.get(messageId === "@original" ? originalId : messageId);
    if (message && (message.id === originalId || message.cause?.interactionId === id)) return message;
    throw restError("unknownMessage");
  }

  edit(token: string, messageId: string, body: unknown, uploads: UploadedFiles): Message {
    const interaction = this.#acknowledged(token);
    const old = this.message(token, messageId);
    return this.#pending.show(
      interaction,
      this.#edit(interaction, old, parseBody(messageBody, body), uploads),
    );
  }

  #respond(interaction: Interaction, type: Callback, body: unknown, uploads: UploadedFiles): Message {
    const data = parseBody(messageCallback, body).data ?? {};
    if (type === Callback.ChannelMessageWithSource)
      return this.#create(interaction, data.flags, data, uploads);
    if (type === Callback.DeferredChannelMessageWithSource) return this.#create(interaction, data.flags);
    const source = this.parts.messages.get(interaction.sourceId ?? "");
    if (!source) throw restError("unknownMessage");
    return type === Callback.UpdateMessage ? this.#edit(interaction, source, data, uploads) : source;
  }

  #edit({ channel }: Interaction, old: Message, body: MessageBody, uploads: UploadedFiles): Message {
    if (!old.ephemeral) checkActive(channel);
    return this.parts.messages.edit(old, checkedChange(channel, body, uploads, old.ephemeral));
  }

  #create(
    interaction: Interaction,
    flags: MessageBody["flags"],
    body?: MessageBody,
    uploads?: UploadedFiles,
  ): Message {
    const { id: interactionId, channel, user, command, owners } = interaction;
    const ephemeral = Boolean((flags ?? 0) & MessageFlags.Ephemeral) || isForcedEphemeral(user, channel);
    if (!ephemeral) checkUnlocked(channel);
    const message = this.parts.messages.create(
      { channelId: channel.id, ephemeral, cause: { interactionId, user, command, owners } },
      body && uploads && checkedChange(channel, body, uploads, ephemeral),
    );
    if (!ephemeral) this.parts.threads.reopen(channel);
    return message;
  }

  #acknowledged(token: string): Interaction {
    const interaction = this.#byToken.get(token);
    if (!interaction?.callback) throw restError("unknownWebhook");
    if (this.now() - interaction.issuedAt > this.parts.limits.tokenMs) throw restError("expiredToken");
    return interaction;
  }
}
