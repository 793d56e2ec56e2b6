import { ButtonStyle } from "discord.js";
import { parseCustomId } from "../../src/discord/customId.js";
import type { BotReply, Message, SimulatedUser } from "../../src/playground/standIn.js";
import type { GameState } from "../../src/rules/log.js";
import type { Random } from "../../src/rules/random.js";

/** What a button does to a game, as its log would have it. */
export interface Deed {
  readonly type: "place" | "undo" | "hint" | "give-up";
  readonly cell?: number;
}

/** A board as a player saw it. */
export interface Sighting {
  readonly gameId: string;
  readonly guildId: string;
  readonly state: GameState;
  readonly score: number | undefined;
  /** The length of the game's log. A finished game that is opened again does not show it. */
  readonly revision: number | undefined;
  /** What the player did to get this board. */
  readonly deed: Deed | undefined;
}

const DEEDS: Record<string, Deed["type"]> = {
  place: "place",
  undo: "undo",
  rewind: "undo",
  hint: "hint",
  giveup: "give-up",
};

function enabledButtons({ buttons }: Message) {
  return buttons
    .filter(({ disabled }) => !disabled)
    .map(({ custom_id, style }) => ({ customId: custom_id!, style, ...parseCustomId(custom_id!) }));
}

type Button = ReturnType<typeof enabledButtons>[number];

function stateOf({ text }: Message): GameState {
  if (text.includes("You won")) return "won";
  return text.includes("You gave up") ? "gave-up" : "open";
}

/** `/play`, past the tutorial that a newcomer is offered. */
export async function play(player: SimulatedUser): Promise<BotReply> {
  const reply = await player.command("play");
  const skip = enabledButtons(reply).find(({ meaning }) => meaning === "begin");
  return skip ? player.press(reply, skip) : reply;
}

/** Plays the daily by its buttons alone, as a careless person would, and keeps all that it was shown. */
export class Gamer {
  private board: Message | undefined;

  constructor(
    private readonly player: SimulatedUser,
    private readonly random: Random,
    private readonly seen: (sighting: Sighting) => void = () => {},
  ) {}

  get isDone(): boolean {
    return this.board !== undefined && stateOf(this.board) !== "open";
  }

  /** The next step is `/play`. */
  closeBoard(): void {
    this.board = undefined;
  }

  /** Rejects with `InteractionFailed` if no answer comes, and with an `Error` if it is not a board. */
  async step(): Promise<{ finishMs: number }> {
    const button = this.board && this.choose(this.board);
    const reply = button ? await this.player.press(this.board!, button) : await play(this.player);
    const [first] = enabledButtons(reply);
    // A machine that is very busy may have no hint in time, and says so.
    if (reply.text.includes("no winning move in time")) return reply;
    if (!first) throw new Error(`A player got no board, but: ${reply.text}`);
    this.board = reply;

    const state = stateOf(reply);
    const type = button && !reply.text.includes("out of date") ? DEEDS[button.meaning] : undefined;
    const tally = /(\d+) mistakes?, (\d+) hint/.exec(reply.text);
    const shownRevision = state === "open" ? Number(first.args[1]) : undefined;
    this.seen({
      gameId: first.args[0]!,
      guildId: this.player.channel.guild!.id,
      state,
      score: tally ? Number(tally[1]) + Number(tally[2]) : undefined,
      revision: type ? Number(button!.args[1]) + 1 : shownRevision,
      deed: type && { type, ...(type === "place" && { cell: Number(button!.args[2]) }) },
    });
    return reply;
  }

  private choose(board: Message): Button {
    const buttons = enabledButtons(board);
    const find = (meaning: string): Button | undefined => buttons.find((one) => one.meaning === meaning);
    const cells = buttons.filter(({ meaning }) => meaning === "place");
    const hinted = cells.find(({ style }) => style === ButtonStyle.Success);
    const roll = this.random.int(1, 100);
    if (find("giveup")) return find("giveup")!;
    if (roll === 1 && find("quit")) return find("quit")!;
    if (find("why")) {
      if (roll <= 15 && cells.length > 0) return this.random.pick(cells);
      return (roll > 50 && find("rewind")) || find("undo")!;
    }
    if (hinted) return hinted;
    if (roll <= 6 && find("undo")) return find("undo")!;
    return roll <= 50 ? find("hint")! : this.random.pick(cells);
  }
}
