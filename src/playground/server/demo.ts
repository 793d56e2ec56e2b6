import { setTimeout as sleep } from "node:timers/promises";
import { raceOfGame } from "../../features/challenge/race.js";
import { DAY_MS, monthOf } from "../../features/daily/calendar.js";
import { WINS_FOR_A_FREEZE } from "../../features/leaderboard/streaks.js";
import { EDIT_EVERY_MS } from "../../features/liveMessages/liveMessages.js";
import type { Game } from "../../features/play/game.js";
import type { Player } from "../../features/player.js";
import type { Services } from "../../features/services.js";
import { legalMoves, place } from "../../rules/position.js";
import { Solver } from "../../solver/solver.js";
import type { Guild, GuildChannel } from "../discord/world.js";
import type { SimulatedUser, StandIn } from "../standIn.js";
import type { PlaygroundClock } from "./clock.js";
import type { DemoName, DemoResult } from "./view.js";

const RIVAL_MOVE_MS = 4000;
const SOLVER_BUDGET = { nodes: 20_000 };

/** How a simulated member plays. */
interface PlayStyle {
  /** The turns at which they first try a move that loses. */
  readonly mistakes?: readonly number[];
  readonly hints?: readonly number[];
  /** How long they seem to have thought. */
  readonly seconds?: number;
  /** They stop after this many moves. */
  readonly moves?: number;
  readonly givesUp?: boolean;
}

// The ids are fixed, since the bot's database outlives the playground.
const MEMBERS: readonly (PlayStyle & { id: string; name: string })[] = [
  { id: "1300000000000000111", name: "Badger", seconds: 247 },
  { id: "1300000000000000112", name: "Finch", mistakes: [0], hints: [1], seconds: 131 },
  { id: "1300000000000000113", name: "Marten", mistakes: [0, 2], hints: [3, 4], seconds: 312 },
  { id: "1300000000000000114", name: "Newt", mistakes: [0, 1], moves: 2, givesUp: true },
  { id: "1300000000000000115", name: "Stoat", moves: 1 },
];

interface DemoServer {
  readonly discord: StandIn;
  readonly guild: Guild;
  readonly general: GuildChannel;
  readonly clock: PlaygroundClock;
  readonly admin: SimulatedUser;
  /** What Admin gives /setup, unless the server has a daily channel. */
  readonly settings: { readonly channel: string; readonly champion: string };
}

/** Demos of what takes days on a real server. Simulated members play real games through the bot's services. */
export class Demo {
  private readonly members: readonly (PlayStyle & { player: SimulatedUser })[];

  constructor(
    private readonly services: Services,
    private readonly server: DemoServer,
  ) {
    const { discord, general } = server;
    this.members = MEMBERS.map(({ id, name, ...style }) => ({
      ...style,
      player: discord.addPlayer(general, { id, name }),
    }));
  }

  async show(demo: DemoName, viewer: SimulatedUser): Promise<DemoResult> {
    if (demo === "challenge") return this.challenge();
    const channelId = await this.dailyChannel();
    const channel = this.server.guild.channels.find(({ id }) => id === channelId)?.name;
    if (demo === "freeze") {
      await this.winAWeek(viewer);
      await viewer.in(this.server.general).command("play");
      return {
        place: this.server.general.name,
        news: "You have won seven days in a row. Skip two days, and /stats shows the freeze at work.",
      };
    }
    for (const { player, ...style } of this.members) await this.play(await this.today(player), style);
    if (demo === "month") {
      await this.skipToNextMonth();
      return {
        place: channel,
        news: "A new month has begun. The top of its first post crowns the last one's winner.",
      };
    }
    this.server.clock.skip(EDIT_EVERY_MS);
    return {
      place: channel,
      news: "Five members have played. Win too: your finish has your rank, and Review their moves.",
    };
  }

  private async challenge(): Promise<DemoResult> {
    const [host, guest] = this.members.map(({ player }) => player) as [SimulatedUser, SimulatedUser];
    const message = await host.command("challenge", { difficulty: "easy" });
    for (const [nth, rival] of [host, guest].entries()) {
      await rival.press(message, { customId: message.buttons[0]?.custom_id ?? "" });
      const game = await this.services.games.latest(this.servicePlayer(rival));
      if (game)
        this.race(game, RIVAL_MOVE_MS * (nth + 1)).catch((err) =>
          this.services.context.log.debug({ err }, "a rival stopped"),
        );
    }
    return {
      place: this.server.general.name,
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
    const { admin, guild, settings, clock } = this.server;
    const { channelId } = await this.services.servers.ensure(guild.id);
    if (channelId) return channelId;
    await admin.command("setup", settings);
    clock.skip(0);
    return settings.channel;
  }

  private servicePlayer({ user }: SimulatedUser): Player {
    return { userId: user.id, guildId: this.server.guild.id, name: user.name };
  }

  private today(player: SimulatedUser): Promise<Game> {
    return this.services.gameOpener.today(this.servicePlayer(player));
  }

  /** Plays the puzzle's winning line from the start. */
  private async play(
    opened: Game,
    { mistakes = [], hints = [], seconds = 0, moves: most, givesUp }: PlayStyle,
  ): Promise<void> {
    const { games, moves } = this.services;
    if (opened.progress.state !== "open") return;
    await games.startClock(opened, this.server.clock.now() - 1000 * seconds);
    // The result's time is computed from the loaded row, so the game is loaded again.
    let game = await games.owned({ userId: opened.row.userId, guildId: this.server.guild.id }, opened.row.id);
    while (game.progress.path.length > 1) game = await moves.perform(game, { type: "undo" });
    for (const [turn, move] of game.stored.line.slice(0, most).entries()) {
      if (hints.includes(turn)) game = await moves.perform(game, { type: "hint" });
      if (mistakes.includes(turn)) game = await this.makeMistake(game);
      game = await moves.perform(game, { type: "place", move });
    }
    if (givesUp && game.progress.state === "open") await moves.perform(game, { type: "give-up" });
  }

  /** Plays a move that loses, if there is one, and takes it back. */
  private async makeMistake(game: Game): Promise<Game> {
    const { moves } = this.services;
    const { position } = game.progress.current;
    const solver = new Solver(position.puzzle);
    const wrong = legalMoves(position).find(
      (move) => solver.decide(place(position, move), SOLVER_BUDGET) === "unsolvable",
    );
    if (wrong === undefined) return game;
    return moves.perform(await moves.perform(game, { type: "place", move: wrong }), { type: "undo" });
  }

  private async winAWeek(viewer: SimulatedUser): Promise<void> {
    const hasGivenUp = (await this.today(viewer)).progress.state === "gave-up";
    for (let day = 0; day < WINS_FOR_A_FREEZE; day++) {
      if (day > 0 || hasGivenUp) this.server.clock.skipDay();
      await this.play(await this.today(viewer), { seconds: 180 });
    }
  }

  private async skipToNextMonth(): Promise<void> {
    const { day } = await this.services.days.today(this.server.guild.id);
    this.server.clock.skip((monthOf(monthOf(day) + 31) - day) * DAY_MS);
  }
}
