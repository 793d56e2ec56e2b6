import { setTimeout as sleep } from "node:timers/promises";
import { raceOfGame } from "../../features/challenge/race.js";
import { DAY_MS, monthOf } from "../../features/daily/calendar.js";
import { WINS_FOR_A_FREEZE } from "../../features/leaderboard/streaks.js";
import { EDIT_EVERY_MS } from "../../features/liveMessages/liveMessages.js";
import type { Game } from "../../features/play/game.js";
import type { Services } from "../../features/services.js";
import { legalMoves, place } from "../../rules/position.js";
import type { Player as Asker } from "../../runtime/context.js";
import { Solver } from "../../solver/solver.js";
import type { Guild, GuildChannel } from "../discord/world.js";
import type { Player, StandIn } from "../standIn.js";
import type { Clock } from "./clock.js";
import type { Scene, Shown } from "./view.js";

const RIVAL_MOVE_MS = 4000;
const GLANCE = { nodes: 20_000 };

/** How a member plays. */
interface Habits {
  /** The turns at which they first try a move that loses. */
  readonly slips?: readonly number[];
  readonly hints?: readonly number[];
  /** How long they seem to have thought. */
  readonly seconds?: number;
  /** They stop after this many moves. */
  readonly moves?: number;
  readonly givesUp?: boolean;
}

// The ids are fixed, since the bot's database outlives the playground.
const EXTRAS: readonly (Habits & { id: string; name: string })[] = [
  { id: "1300000000000000111", name: "Badger", seconds: 247 },
  { id: "1300000000000000112", name: "Finch", slips: [0], hints: [1], seconds: 131 },
  { id: "1300000000000000113", name: "Marten", slips: [0, 2], hints: [3, 4], seconds: 312 },
  { id: "1300000000000000114", name: "Newt", slips: [0, 1], moves: 2, givesUp: true },
  { id: "1300000000000000115", name: "Stoat", moves: 1 },
];

interface Stage {
  readonly discord: StandIn;
  readonly guild: Guild;
  readonly general: GuildChannel;
  readonly clock: Clock;
  readonly admin: Player;
  /** What Admin gives /setup, unless the server has a daily channel. */
  readonly settings: { readonly channel: string; readonly champion: string };
}

/** Shows in a moment what takes a server days. Its members play real games, through the services that the page uses. */
export class Demo {
  private readonly extras: readonly (Habits & { player: Player })[];

  constructor(
    private readonly services: Services,
    private readonly stage: Stage,
  ) {
    const { discord, general } = stage;
    this.extras = EXTRAS.map(({ id, name, ...habits }) => ({
      ...habits,
      player: discord.addPlayer(general, { id, name }),
    }));
  }

  async show(scene: Scene, viewer: Player): Promise<Shown> {
    if (scene === "challenge") return this.challenge();
    const channelId = await this.dailyChannel();
    const channel = this.stage.guild.channels.find(({ id }) => id === channelId)?.name;
    if (scene === "freeze") {
      await this.winAWeek(viewer);
      await viewer.in(this.stage.general).command("play");
      return {
        place: this.stage.general.name,
        news: "You have won seven days in a row. Skip two days, and /stats shows the freeze at work.",
      };
    }
    for (const { player, ...habits } of this.extras) await this.play(await this.today(player), habits);
    if (scene === "month") {
      await this.skipToNextMonth();
      return {
        place: channel,
        news: "A new month has begun. The top of its first post crowns the last one's winner.",
      };
    }
    this.stage.clock.skip(EDIT_EVERY_MS);
    return {
      place: channel,
      news: "Five members have played. Win too: your finish has your rank, and Review their moves.",
    };
  }

  private async challenge(): Promise<Shown> {
    const [host, guest] = this.extras.map(({ player }) => player) as [Player, Player];
    const message = await host.command("challenge", { difficulty: "easy" });
    for (const [nth, rival] of [host, guest].entries()) {
      await rival.press(message, { customId: message.buttons[0]?.custom_id ?? "" });
      const game = await this.services.games.latest(this.asker(rival));
      if (game)
        this.race(game, RIVAL_MOVE_MS * (nth + 1)).catch((err) =>
          this.services.context.log.debug({ err }, "a rival stopped"),
        );
    }
    return {
      place: this.stage.general.name,
      news: "Badger and Finch begin when you join. Your board on the page shows how far they are.",
    };
  }

  /** Waits for a third player, and then moves at a person's pace. */
  private async race(joined: Game, moveMs: number): Promise<void> {
    const { context, moves } = this.services;
    let game = joined;
    for (;;) {
      await sleep(moveMs, undefined, { ref: false });
      const race = await raceOfGame(context, game);
      const move = game.stored.line[game.progress.path.length - 1];
      if (!race || race.isOver || move === undefined) return;
      if (race.unfinished + race.winners.length + race.gaveUp.length > 2)
        game = await moves.perform(game, { type: "place", move });
    }
  }

  private async dailyChannel(): Promise<string> {
    const { admin, guild, settings, clock } = this.stage;
    const { channelId } = await this.services.servers.ensure(guild.id);
    if (channelId) return channelId;
    await admin.command("setup", settings);
    clock.skip(0);
    return settings.channel;
  }

  private asker({ user }: Player): Asker {
    return { userId: user.id, guildId: this.stage.guild.id, name: user.name };
  }

  private today(player: Player): Promise<Game> {
    return this.services.lobby.today(this.asker(player));
  }

  /** Along the puzzle's winning line, from its start. */
  private async play(
    opened: Game,
    { slips = [], hints = [], seconds = 0, moves: most, givesUp }: Habits,
  ): Promise<void> {
    const { games, moves } = this.services;
    if (opened.progress.state !== "open") return;
    await games.startClock(opened, this.stage.clock.now() - 1000 * seconds);
    // A result's time comes from the row in hand, so that is read again.
    let game = await games.owned({ userId: opened.row.userId, guildId: this.stage.guild.id }, opened.row.id);
    while (game.progress.path.length > 1) game = await moves.perform(game, { type: "undo" });
    for (const [turn, move] of game.stored.line.slice(0, most).entries()) {
      if (hints.includes(turn)) game = await moves.perform(game, { type: "hint" });
      if (slips.includes(turn)) game = await this.slip(game);
      game = await moves.perform(game, { type: "place", move });
    }
    if (givesUp && game.progress.state === "open") await moves.perform(game, { type: "give-up" });
  }

  /** Plays a move that loses, if there is one, and takes it back. */
  private async slip(game: Game): Promise<Game> {
    const { moves } = this.services;
    const { position } = game.progress.current;
    const solver = new Solver(position.puzzle);
    const wrong = legalMoves(position).find(
      (move) => solver.decide(place(position, move), GLANCE) === "unsolvable",
    );
    if (wrong === undefined) return game;
    return moves.perform(await moves.perform(game, { type: "place", move: wrong }), { type: "undo" });
  }

  private async winAWeek(viewer: Player): Promise<void> {
    const hasGivenUp = (await this.today(viewer)).progress.state === "gave-up";
    for (let day = 0; day < WINS_FOR_A_FREEZE; day++) {
      if (day > 0 || hasGivenUp) this.stage.clock.skipDay();
      await this.play(await this.today(viewer), { seconds: 180 });
    }
  }

  private async skipToNextMonth(): Promise<void> {
    const { day } = await this.services.days.today(this.stage.guild.id);
    this.stage.clock.skip((monthOf(monthOf(day) + 31) - day) * DAY_MS);
  }
}
