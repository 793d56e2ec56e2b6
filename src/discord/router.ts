import {
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  type Interaction,
  type MessageComponentInteraction,
  MessageFlags,
  type REST,
  RESTJSONErrorCodes,
} from "discord.js";
import { LRUCache } from "lru-cache";
import { OutdatedBoard } from "../features/play/game.js";
import type { Services } from "../features/services.js";
import { upTo } from "../runtime/cacheSize.js";
import { endsWithin, PendingWork } from "../runtime/pendingWork.js";
import { Busy, Refusal } from "../runtime/refusal.js";
import { sayIn } from "../text/languages.js";
import type { Say } from "../text/say.js";
import { AnswerApi, hasCode } from "./answerApi.js";
import type { Command, Suggestion } from "./command.js";
import { deliver } from "./delivery.js";
import { Failures } from "./failures.js";
import { buttonHandler, commandHandler, definitionOf, type Handler } from "./handlers.js";
import { Latency } from "./latency.js";
import { checkLaunch, isLaunch, LAUNCH, makeCurrent, mayLaunch, withLaunchButton } from "./launch.js";
import { Links } from "./links.js";
import { withNotice } from "./notices.js";
import type { Audience, Reply } from "./reply.js";
import { playerOf, requestOf } from "./request.js";
import { Responder } from "./responder.js";
import { suggestionsFor } from "./suggestions.js";
import { boardReply } from "./views/board.js";

/** A request that is this late, or will be by its turn, is acknowledged before anything is done for it. */
const LATE_MS = 600;
/** Autocomplete cannot be deferred. */
const SUGGESTION_MS = 2000;
const LANGUAGE_MS = 200;
const SURELY_EXPIRED_MS = 5000;

export type RequestOutcome =
  "answered" | "refused" | "busy" | "failed" | "expired" | "undelivered" | "ignored";

type CommandOrPress = (ChatInputCommandInteraction | MessageComponentInteraction) & Interaction;

interface Response {
  readonly reply: Reply;
  readonly audience: Audience;
  /** The language of the reply. */
  readonly say: Say;
  readonly outcome: RequestOutcome;
}

/** Takes each interaction to its handler, and sees that it gets one answer, unless it is part of a flood. */
export class Router {
  readonly inHand: PendingWork;
  private readonly seen = new LRUCache<string, true>(upTo(20_000));
  private readonly latency = new Latency();
  private readonly failures: Failures;
  private readonly links: Links;
  private readonly patience: number;
  private closing = false;

  constructor(
    private readonly services: Services,
    private readonly rest: REST,
    private readonly commands: readonly Command[],
    private readonly observe: (outcome: RequestOutcome, seconds: number) => void,
  ) {
    this.patience = services.context.patience ?? 1;
    this.failures = new Failures(services.context.log);
    this.links = new Links(services.context.log);
    this.inHand = new PendingWork((err) => this.failures.log(err));
  }

  receive(interaction: Interaction): void {
    if (this.seen.has(interaction.id)) return;
    this.seen.set(interaction.id, true);
    const { limits } = this.services;
    const ageMs = this.latency.ageMs(interaction.createdTimestamp) / this.patience;
    if (limits.isFlooding(interaction.user.id)) {
      this.observe("ignored", 0);
      return;
    }
    const answering = limits.inHand.during(interaction.user.id, async () => {
      if (interaction.isAutocomplete()) await this.suggest(interaction);
      else if (isLaunch(interaction)) await this.launch(interaction);
      else if (interaction.isChatInputCommand() || interaction.isMessageComponent())
        await this.answer(interaction, ageMs);
      if (ageMs > SURELY_EXPIRED_MS) this.latency.trust(interaction.createdTimestamp);
    });
    void this.inHand.add(answering);
  }

  /** Turns away new requests, and those that still wait. What has begun goes on. */
  close(): void {
    this.closing = true;
    this.services.limits.queue.close();
  }

  private async answer(interaction: CommandOrPress, ageMs: number): Promise<void> {
    const began = performance.now();
    const responder = new Responder(this.rest, interaction);
    let outcome: RequestOutcome = "undelivered";
    try {
      const response = await this.serve(interaction, responder, ageMs).catch((error: unknown) =>
        this.explain(interaction, error),
      );
      await this.send(interaction, responder, response);
      outcome = response.outcome;
    } finally {
      this.observe(responder.canAnswer ? outcome : "expired", (performance.now() - began) / 1000);
    }
  }

  /** The way of every command and press to its handler. */
  private async serve(interaction: CommandOrPress, responder: Responder, ageMs: number): Promise<Response> {
    const { limits, workers } = this.services;

    // 1. Find the handler, and check that the user may use it.
    if (this.closing) throw new Busy();
    const handler = interaction.isMessageComponent()
      ? buttonHandler(interaction)
      : commandHandler(interaction, this.commands);
    responder.audience = handler.audience;

    // 2. Check the user's limit, and that the queue has room.
    limits.checkInHand(interaction.user.id);
    const line = handler.isMove ? "moves" : "others";
    if (!limits.queue.hasRoom(line)) {
      workers.standBack();
      throw new Busy();
    }
    limits.spend("requests", interaction.user.id);

    // 3. Acknowledge first, so that a request that has expired changes nothing. A quick, repeatable one skips that.
    const isQuick = handler.isRepeatable && ageMs + limits.queue.waitMs(line) <= LATE_MS;
    const acknowledged = isQuick ? undefined : responder.acknowledge();

    // 4. Run the handler in its turn.
    const work = limits.queue.run(line, () => this.handle(interaction, handler, responder), acknowledged);
    if (isQuick) void responder.acknowledgeIfSlow(work, ageMs, this.patience);
    return work;
  }

  private async handle(
    interaction: CommandOrPress,
    handler: Handler,
    responder: Responder,
  ): Promise<Response> {
    const { languages, members, servers } = this.services;
    const { audience } = handler;
    await responder.stillWaiting();

    // What needs no database, such as the rules, still works without one.
    const player = playerOf(interaction);
    await (handler.isMove ? languages.cached(player) : languages.of(player)).catch(() => {});
    const own = requestOf(this.services, interaction);
    const isInChannel = player.guildId !== undefined && isPublic(interaction, audience);
    const say = isInChannel ? sayIn(await servers.languageOf(player.guildId)) : own.say;
    const request = { ...own, say };

    await members.noteSeen(player);
    const reply = await handler.run(request).catch(async (error: unknown) => {
      if (!(error instanceof OutdatedBoard)) throw error;
      const game = await this.services.games.resumeIfOpen(error.game);
      return boardReply(request, game, { notice: say("chat-outdated") });
    });
    await languages.note(player.userId, interaction.locale);
    return { reply: await withNotice(request, reply, audience), audience, say, outcome: "answered" };
  }

  /** Turns whatever went wrong into a private message. */
  private async explain(interaction: Interaction, error: unknown): Promise<Response> {
    const outcome = error instanceof Busy ? "busy" : error instanceof Refusal ? "refused" : "failed";
    // A request can be refused before its player's language has been loaded.
    if (outcome === "refused")
      await endsWithin(
        this.services.languages.cached(playerOf(interaction)).catch(() => {}),
        LANGUAGE_MS,
      );
    const { say } = requestOf(this.services, interaction);
    return {
      reply: { content: this.failures.explain(error, this.closing, say) },
      audience: "private",
      say,
      outcome,
    };
  }

  private async send(interaction: CommandOrPress, responder: Responder, response: Response): Promise<void> {
    const sendOne = (reply: Reply, audience: Audience, say: Say): Promise<void> => {
      const isLaunchable = reply.gameId !== undefined && mayLaunch(interaction);
      const whole = isLaunchable ? withLaunchButton(reply, interaction.client, say) : reply;
      return deliver(responder, whole, audience, interaction.appPermissions, say, this.links);
    };
    const { privately } = response.reply;
    // The player's clock may be running, so their own message does not wait for the channel's.
    if (privately) await sendOne(privately, "private", requestOf(this.services, interaction).say);
    await sendOne(response.reply, response.audience, response.say).catch((err: unknown) => {
      if (!privately) throw err;
      this.failures.log(err);
    });
  }

  /** A launch cannot be deferred, so it is answered at once, however long the queue is. */
  private async launch(interaction: Interaction): Promise<void> {
    const { limits } = this.services;
    try {
      if (this.closing) throw new Busy();
      checkLaunch(interaction);
      limits.spend("requests", interaction.user.id);
      await new AnswerApi(this.rest, interaction).callback(LAUNCH);
    } catch (error) {
      if (hasCode(error, RESTJSONErrorCodes.UnknownInteraction)) throw error;
      return new Responder(this.rest, interaction).send((await this.explain(interaction, error)).reply);
    }
    await limits.queue.run("moves", () => makeCurrent(interaction, requestOf(this.services, interaction)));
  }

  private async suggest(interaction: AutocompleteInteraction): Promise<void> {
    const work = this.findSuggestions(interaction).catch((err: unknown) => {
      if (!(err instanceof Refusal)) this.services.context.log.error({ err }, "autocomplete failed");
      return [];
    });
    await interaction.respond((await endsWithin(work, SUGGESTION_MS * this.patience)) ? await work : []);
  }

  private async findSuggestions(interaction: AutocompleteInteraction): Promise<Suggestion[]> {
    const { languages, limits } = this.services;
    if (limits.queue.waitMs("moves") > LATE_MS) throw new Busy();
    limits.spend("suggestions", interaction.user.id);
    const definition = definitionOf(interaction, this.commands);
    return limits.queue.run("moves", async () => {
      await languages.cached(playerOf(interaction));
      return suggestionsFor(interaction, definition, requestOf(this.services, interaction));
    });
  }
}

/** Whether the channel sees the answer: a new public message, or a change to one. */
function isPublic(interaction: CommandOrPress, audience: Audience): boolean {
  if (audience !== "update") return audience === "public";
  return interaction.isMessageComponent() && !interaction.message.flags.has(MessageFlags.Ephemeral);
}
