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
import { Admission } from "./admission.js";
import { type Action, argumentsOf, type Command, givenIn, type Request, serverOf } from "./command.js";
import { planPress } from "./presses.js";
import type { Audience, Plan, Reply } from "./reply.js";
import { hasCode, Responder } from "./responder.js";
import { plain, shortened } from "./text.js";
import { boardReply } from "./views/board.js";

const RESTARTING = "I am restarting. Nothing was changed: try again in a minute.";
/** Autocomplete cannot be deferred. */
const SUGGESTION_MS = 2000;

export type Outcome = "answered" | "refused" | "failed" | "undelivered" | "ignored";

type Answerable = ChatInputCommandInteraction | MessageComponentInteraction;

/** Takes each interaction to its handler, and sees that it gets one answer, unless it is part of a flood. */
export class Router {
  readonly inHand: PendingWork;
  private readonly seen = new LRUCache<string, true>({ max: 20_000 });
  private readonly admission: Admission;
  private closing = false;

  constructor(
    private readonly services: Services,
    private readonly rest: REST,
    private readonly commands: readonly Command[],
    private readonly observe: (outcome: Outcome, seconds: number) => void,
  ) {
    this.admission = new Admission(services.limits);
    this.inHand = new PendingWork((err) =>
      services.context.log.warn({ err }, "could not finish handling an event"),
    );
  }

  receive(interaction: Interaction): void {
    if (this.seen.has(interaction.id)) return;
    this.seen.set(interaction.id, true);
    const answering = this.admission.answer(interaction.user.id, async () => {
      if (interaction.isAutocomplete()) await this.suggest(interaction);
      if (interaction.isChatInputCommand() || interaction.isMessageComponent())
        await this.answer(interaction);
    });
    if (answering) void this.inHand.add(answering);
    else this.observe("ignored", 0);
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
      if (this.closing) throw new Refusal(RESTARTING);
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
    try {
      const reply = await this.admission.serve(userId, () => this.run(userId, plan));
      return { reply, audience: plan.audience, outcome: "answered" };
    } catch (error) {
      const outcome = error instanceof Refusal ? "refused" : "failed";
      return { reply: { content: this.explain(error) }, audience: "private", outcome };
    }
  }

  private async run(userId: string, plan: Plan): Promise<Reply> {
    this.services.limits.spend("requests", userId);
    try {
      return await plan.run();
    } catch (error) {
      if (!(error instanceof OutdatedBoard)) throw error;
      const notice = "That board was out of date, so nothing changed. This is the current one.";
      return boardReply(this.services, error.game, notice);
    }
  }

  private explain(err: unknown): string {
    // The workers turn their tasks away when they are closed.
    if (err instanceof Busy && this.closing) return RESTARTING;
    if (err instanceof Refusal) return plain(err.message);
    this.services.context.log.error({ err }, "a request failed");
    // It does not say that nothing was stored: a connection can be lost just after its commit.
    return isDatabaseFailure(err)
      ? "I cannot use my database just now. Your game is safe: try again in a minute."
      : "Something went wrong on my side. Your game is safe: /play shows it as it stands.";
  }

  private async suggest(interaction: AutocompleteInteraction): Promise<void> {
    const request = this.requestOf(interaction);
    const work = (async () => {
      this.services.limits.spend("suggestions", request.player.userId);
      const { name, value } = interaction.options.getFocused(true);
      return (
        (await this.actionOf(interaction, request).options?.[name]?.suggest?.(
          { ...request, given: givenIn(interaction) },
          String(value),
        )) ?? []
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
