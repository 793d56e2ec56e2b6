import {
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  type Interaction,
  type MessageComponentInteraction,
  PermissionFlagsBits,
  type REST,
  RESTJSONErrorCodes,
} from "discord.js";
import { LRUCache } from "lru-cache";
import { endsWithin, PendingWork } from "../services/pendingWork.js";
import { OutdatedBoard } from "../services/play/games.js";
import { Busy, Refusal } from "../services/refusal.js";
import type { Services } from "../services/services.js";
import { isDatabaseFailure } from "../store/errors.js";
import { type Action, argumentsOf, type Command, type Request, serverOf } from "./command.js";
import { planPress } from "./presses.js";
import type { Audience, Plan, Reply } from "./reply.js";
import { hasCode, Responder } from "./responder.js";
import { plain, shortened } from "./text.js";
import { boardReply } from "./views/board.js";

const MOST_IN_HAND = 1000;
const MOST_IN_HAND_FOR_A_USER = 4;
/** Autocomplete cannot be deferred. */
const SUGGESTION_MS = 2000;

export type Outcome = "answered" | "refused" | "failed" | "undelivered";

type Answerable = ChatInputCommandInteraction | MessageComponentInteraction;

/** Takes each interaction to its handler, and sees that it gets exactly one answer. */
export class Router {
  readonly inHand: PendingWork;
  private readonly seen = new LRUCache<string, true>({ max: 20_000 });
  private readonly inHandByUser = new Map<string, number>();
  private closing = false;

  constructor(
    private readonly services: Services,
    private readonly rest: REST,
    private readonly commands: readonly Command[],
    private readonly observe: (outcome: Outcome, seconds: number) => void,
  ) {
    this.inHand = new PendingWork((err) =>
      services.context.log.warn({ err }, "could not finish handling an event"),
    );
  }

  receive(interaction: Interaction): void {
    if (this.seen.has(interaction.id)) return;
    this.seen.set(interaction.id, true);
    if (interaction.isAutocomplete()) void this.inHand.add(this.suggest(interaction));
    if (interaction.isChatInputCommand() || interaction.isMessageComponent())
      void this.inHand.add(this.answer(interaction));
  }

  /** Turns new requests away. What is in hand goes on. */
  close(): void {
    this.closing = true;
  }

  private requestOf({ user, guildId, client }: Answerable | AutocompleteInteraction): Request {
    // With a user install, a server that the bot is not in is like a DM.
    const hasBot = guildId !== null && client.guilds.cache.has(guildId);
    return { services: this.services, player: { userId: user.id, guildId: hasBot ? guildId : undefined } };
  }

  /** Throws a `Refusal` unless the user may run the command here. */
  private actionOf(
    interaction: ChatInputCommandInteraction | AutocompleteInteraction,
    { player }: Request,
  ): Action {
    const command = this.commands.find(({ name }) => name === interaction.commandName);
    const subcommand = interaction.options.getSubcommand(false);
    const action =
      command && "subcommands" in command
        ? command.subcommands.find(({ name }) => name === subcommand)
        : command;
    if (!command || !action) throw new Refusal("I do not know that command. Reload Discord and try again.");
    if (command.access !== "anywhere") serverOf(player);
    // A server can override who is offered a command.
    if (command.access === "admins" && !interaction.memberPermissions?.has(PermissionFlagsBits.ManageGuild)) {
      throw new Refusal("That needs the Manage Server permission. Ask one of this server's admins.");
    }
    return action;
  }

  private plan(interaction: Answerable): Plan {
    const request = this.requestOf(interaction);
    try {
      if (this.closing) throw new Refusal("I am restarting. Nothing was changed: try again in a minute.");
      if (this.inHand.size >= MOST_IN_HAND) throw new Busy();
      if (interaction.isMessageComponent()) return planPress(interaction, request);
      const action = this.actionOf(interaction, request);
      const guild = interaction.guild ?? undefined;
      return {
        audience: action.public ? "public" : "private",
        run: () => action.run({ ...request, guild }, argumentsOf(interaction, action)),
      };
    } catch (error) {
      return { audience: "private", run: () => Promise.reject(error) };
    }
  }

  private async answer(interaction: Answerable): Promise<void> {
    const began = performance.now();
    const plan = this.plan(interaction);
    const responder = new Responder(this.rest, interaction, plan.audience);
    const work = this.perform(interaction.user.id, plan);
    let outcome: Outcome = "undelivered";
    try {
      await responder.acknowledgeIfSlow(work);
      const done = await work;
      await responder.send(done.reply, done.audience);
      outcome = done.outcome;
    } catch (error) {
      await work;
      if (hasCode(error, RESTJSONErrorCodes.UnknownInteraction)) throw error;
      const content = "Discord did not take my answer. Your game is safe: /play shows it as it stands.";
      await responder.send({ content }, "private").catch(() => {});
      throw error;
    } finally {
      this.observe(outcome, (performance.now() - began) / 1000);
    }
  }

  /** Never rejects: whatever goes wrong becomes a message. */
  private async perform(
    userId: string,
    plan: Plan,
  ): Promise<{ reply: Reply; audience: Audience; outcome: Outcome }> {
    const { audience } = plan;
    const inHand = this.inHandByUser.get(userId) ?? 0;
    this.inHandByUser.set(userId, inHand + 1);
    try {
      if (inHand >= MOST_IN_HAND_FOR_A_USER)
        throw new Refusal("One at a time, please: I am still on your last requests.");
      this.services.limits.spend("requests", userId);
      const reply = await plan.run().catch((error: unknown) => {
        if (!(error instanceof OutdatedBoard)) throw error;
        return boardReply(
          this.services,
          error.game,
          "That board was out of date, so nothing changed. This is the current one.",
        );
      });
      return { reply, audience, outcome: "answered" };
    } catch (error) {
      const outcome = error instanceof Refusal ? "refused" : "failed";
      return { reply: { content: this.explain(error) }, audience: "private", outcome };
    } finally {
      const left = (this.inHandByUser.get(userId) ?? 1) - 1;
      if (left > 0) this.inHandByUser.set(userId, left);
      else this.inHandByUser.delete(userId);
    }
  }

  private explain(err: unknown): string {
    if (err instanceof Refusal) return plain(err.message);
    this.services.context.log.error({ err }, "a request failed");
    return isDatabaseFailure(err)
      ? "I cannot use my database just now, so that did not go through. Your game is safe: try again in a minute."
      : "Something went wrong on my side. Your game is safe: /play shows it as it stands.";
  }

  private async suggest(interaction: AutocompleteInteraction): Promise<void> {
    const request = this.requestOf(interaction);
    const work = (async () => {
      if (this.inHand.size >= MOST_IN_HAND) throw new Busy();
      this.services.limits.spend("suggestions", request.player.userId);
      const { name, value } = interaction.options.getFocused(true);
      return (
        (await this.actionOf(interaction, request).options?.[name]?.suggest?.(request, String(value))) ?? []
      );
    })().catch((err: unknown) => {
      if (!(err instanceof Refusal)) this.services.context.log.error({ err }, "autocomplete failed");
      return [];
    });
    const suggestions = (await endsWithin(work, SUGGESTION_MS)) ? await work : [];
    await interaction.respond(
      suggestions.slice(0, 25).map(({ name, value }) => ({ name: shortened(name, 100), value })),
    );
  }
}
