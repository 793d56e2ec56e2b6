import {
  type AutocompleteInteraction,
  type ButtonInteraction,
  type Interaction,
  type PrimaryEntryPointCommandInteraction,
  type REST,
  RESTJSONErrorCodes,
} from "discord.js";
import { LRUCache } from "lru-cache";
import { OutdatedBoard } from "../features/play/games.js";
import { Busy, Refusal } from "../features/refusal.js";
import type { Services } from "../features/services.js";
import type { Backlog } from "../runtime/backlog.js";
import { upTo } from "../runtime/cacheSize.js";
import { endsWithin, PendingWork } from "../runtime/pendingWork.js";
import { sayIn } from "../text/languages.js";
import type { Say } from "../text/say.js";
import { Admission } from "./admission.js";
import { AnswerApi, hasCode } from "./answerApi.js";
import type { Command, Request, Suggestion } from "./command.js";
import { deliver } from "./delivery.js";
import { Failures } from "./failures.js";
import { Ages } from "./latency.js";
import { checkLaunch, isLaunch, LAUNCH, makeCurrent, mayLaunch, withLaunchButton } from "./launch.js";
import { Links } from "./links.js";
import { withNotices } from "./notices.js";
import { type Asking, actionOf, isPublic, planOf, playerOf } from "./handlers.js";
import type { Audience, Plan, Reply } from "./reply.js";
import { Responder } from "./responder.js";
import { suggestionsFor } from "./suggestions.js";
import { boardReply } from "./views/board.js";

/** A request that has lost this much time, or will, is acknowledged before anything is done for it. */
const BEHIND_MS = 600;
/** Autocomplete cannot be deferred. */
const SUGGESTION_MS = 2000;
const LANGUAGE_MS = 200;
const SURELY_EXPIRED_MS = 5000;

export type Outcome = "answered" | "refused" | "busy" | "failed" | "expired" | "undelivered" | "ignored";

type Answer = Pick<Result, "reply" | "say">;

interface Result {
  readonly reply: Reply;
  readonly audience: Audience;
  readonly outcome: Outcome;
  /** The language of the reply. */
  readonly say: Say;
}

/** Takes each interaction to its handler, and sees that it gets one answer, unless it is part of a flood. */
export class Router {
  readonly inHand: PendingWork;
  private readonly seen = new LRUCache<string, true>(upTo(20_000));
  private readonly admission: Admission;
  private readonly ages = new Ages();
  private readonly backlog: Backlog;
  private readonly failures: Failures;
  private readonly links: Links;
  private readonly patience: number;
  private closing = false;

  constructor(
    private readonly services: Services,
    private readonly rest: REST,
    private readonly commands: readonly Command[],
    private readonly observe: (outcome: Outcome, seconds: number) => void,
  ) {
    this.admission = new Admission(services.limits);
    this.backlog = services.limits.backlog;
    this.patience = services.context.patience ?? 1;
    this.failures = new Failures(services.context.log);
    this.links = new Links(services.context.log);
    this.inHand = new PendingWork((err) => this.failures.log(err));
  }

  receive(interaction: Interaction): void {
    if (this.seen.has(interaction.id)) return;
    this.seen.set(interaction.id, true);
    const ageMs = this.ages.ageMs(interaction.createdTimestamp) / this.patience;
    const answering = this.admission.answer(interaction.user.id, async () => {
      if (interaction.isAutocomplete()) await this.suggest(interaction);
      else if (isLaunch(interaction)) await this.launch(interaction as ButtonInteraction);
      else if (interaction.isChatInputCommand() || interaction.isMessageComponent())
        await this.answer(interaction, ageMs);
      if (ageMs > SURELY_EXPIRED_MS) this.ages.trust(interaction.createdTimestamp);
    });
    if (answering) void this.inHand.add(answering);
    else this.observe("ignored", 0);
  }

  /** Turns away new requests, and those that still wait. What has begun goes on. */
  close(): void {
    this.closing = true;
    this.backlog.close();
  }

  private async answer(interaction: Asking & Interaction, ageMs: number): Promise<void> {
    const began = performance.now();
    const responder = new Responder(this.rest, interaction);
    let outcome: Outcome = "undelivered";
    try {
      const result = await this.perform(interaction, responder, ageMs);
      const send = (reply: Reply, audience: Audience, say: Say): Promise<void> => {
        const isLaunchable = reply.gameId !== undefined && mayLaunch(interaction);
        const whole = isLaunchable ? withLaunchButton(reply, interaction.client, say) : reply;
        return deliver(responder, whole, audience, interaction.appPermissions, say, this.links);
      };
      const { privately } = result.reply;
      // The player's own message must come even if the channel's cannot be changed.
      await send(result.reply, result.audience, result.say).catch((err: unknown) => {
        if (!privately) throw err;
        this.failures.log(err);
      });
      if (privately) await send(privately, "private", this.requestOf(interaction).say);
      outcome = result.outcome;
    } finally {
      this.observe(responder.canAnswer ? outcome : "expired", (performance.now() - began) / 1000);
    }
  }

  /** Reads no database, so its language may miss a choice that this process has not met yet. */
  private requestOf(interaction: Interaction, asker?: Responder): Request {
    const { services } = this;
    const given = { ...playerOf(interaction), asker };
    const player = { ...given, language: services.languages.guess(given) };
    return {
      services,
      player,
      say: sayIn(player.language),
      locale: interaction.locale,
      channelId: interaction.channelId ?? undefined,
    };
  }

  /** The request, in the language of whoever will read its answer. */
  private async translated(
    interaction: Asking & Interaction,
    responder: Responder,
    plan: Plan,
  ): Promise<Request> {
    const { languages, servers } = this.services;
    const player = playerOf(interaction);
    // What needs no database, such as the rules, still works without one.
    await (plan.changes === "a move" ? languages.cached(player) : languages.of(player)).catch(() => {});
    const request = this.requestOf(interaction, responder);
    const isOnServer = player.guildId !== undefined && isPublic(interaction, plan);
    return isOnServer ? { ...request, say: sayIn(await servers.languageOf(player.guildId)) } : request;
  }

  /** Only the player sees a refusal. One that came before their turn has not had their language looked up. */
  private async explained(interaction: Interaction, error: unknown): Promise<Answer> {
    if (error instanceof Refusal && !(error instanceof Busy)) {
      const lookingUp = this.services.languages.cached(playerOf(interaction)).catch(() => {});
      await endsWithin(lookingUp, LANGUAGE_MS);
    }
    const { say } = this.requestOf(interaction);
    return { reply: { content: this.failures.explain(error, this.closing, say) }, say };
  }

  /** Never rejects: whatever goes wrong becomes a message. */
  private async perform(
    interaction: Asking & Interaction,
    responder: Responder,
    ageMs: number,
  ): Promise<Result> {
    const request = this.requestOf(interaction, responder);
    try {
      if (this.closing) throw new Busy();
      const plan = planOf(interaction, this.commands, request);
      responder.audience = plan.audience;
      const answer = await this.admission.serve(request.player.userId, () =>
        this.inTurn(plan, interaction, responder, ageMs),
      );
      return { ...answer, audience: plan.audience, outcome: "answered" };
    } catch (error) {
      await responder.takeBack().catch((err: unknown) => this.failures.log(err));
      const outcome = error instanceof Busy ? "busy" : error instanceof Refusal ? "refused" : "failed";
      return { ...(await this.explained(interaction, error)), audience: "private", outcome };
    }
  }

  /** Only what can be taken back may run before Discord has shown that the player still waits. */
  private inTurn(
    plan: Plan,
    interaction: Asking & Interaction,
    responder: Responder,
    ageMs: number,
  ): Promise<Answer> {
    const line = plan.changes === "a move" ? "moves" : "others";
    if (!this.backlog.hasRoom(line)) {
      this.services.workers.standBack();
      throw new Busy();
    }
    this.services.limits.spend("requests", interaction.user.id);
    const run = async (): Promise<Answer> => {
      await responder.stillWaiting();
      const request = await this.translated(interaction, responder, plan);
      // Planned again, now that its language is known.
      const reply = await this.run(planOf(interaction, this.commands, request), request.say);
      await this.services.languages.note(interaction.user.id, interaction.locale);
      return {
        reply: await withNotices(this.services, request.player, reply, plan.audience),
        say: request.say,
      };
    };
    if (!plan.changes || ageMs + this.backlog.waitMs(line) > BEHIND_MS)
      return this.backlog.run(line, run, responder.confirm());
    const work = this.backlog.run(line, run);
    void responder.acknowledgeIfSlow(work, ageMs, this.patience);
    return work;
  }

  private async run(plan: Plan, say: Say): Promise<Reply> {
    try {
      return await plan.run();
    } catch (error) {
      if (!(error instanceof OutdatedBoard)) throw error;
      return boardReply(this.services, error.game, say("chat-outdated"));
    }
  }

  /** A launch cannot be deferred, so it is answered at once, whatever the backlog. */
  private async launch(interaction: ButtonInteraction | PrimaryEntryPointCommandInteraction): Promise<void> {
    const api = new AnswerApi(this.rest, interaction);
    const request = this.requestOf(interaction);
    try {
      if (this.closing) throw new Busy();
      checkLaunch(interaction);
      this.services.limits.spend("requests", request.player.userId);
      await api.callback(LAUNCH);
    } catch (error) {
      if (hasCode(error, RESTJSONErrorCodes.UnknownInteraction)) throw error;
      return new Responder(this.rest, interaction).send((await this.explained(interaction, error)).reply);
    }
    await this.backlog.run("moves", () => makeCurrent(interaction, request));
  }

  private async suggest(interaction: AutocompleteInteraction): Promise<void> {
    const player = playerOf(interaction);
    const work = (async (): Promise<Suggestion[]> => {
      if (this.backlog.waitMs("moves") > BEHIND_MS) throw new Busy();
      this.services.limits.spend("suggestions", player.userId);
      const action = actionOf(interaction, this.commands, player);
      return this.backlog.run("moves", async () => {
        await this.services.languages.cached(player);
        return suggestionsFor(interaction, action, this.requestOf(interaction));
      });
    })().catch((err: unknown) => {
      if (!(err instanceof Refusal)) this.services.context.log.error({ err }, "autocomplete failed");
      return [];
    });
    await interaction.respond((await endsWithin(work, SUGGESTION_MS * this.patience)) ? await work : []);
  }
}
