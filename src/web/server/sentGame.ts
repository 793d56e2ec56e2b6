import type { Board } from "../../game/board.js";
import { isLayered } from "../../game/puzzle.js";
import { LAYER_LESSONS } from "../../puzzles/tutorial.js";
import type { Framed } from "../../render/layout/geometry.js";
import { prepareLayout } from "../../render/layout/layout.js";
import type { Game } from "../../services/play/games.js";
import { lessonOf } from "../../services/play/lessons.js";
import { gameTitle, resultLine } from "../../services/play/titles.js";
import { secondsTaken } from "../../services/results/record.js";
import { logWithWords } from "../../text/facts.js";
import type { SentGame } from "../api.js";
import type { Visit } from "./route.js";

export async function layoutFor(board: Board): Promise<Framed> {
  const { cells, links, width, height } = await prepareLayout(board);
  return { cells, links, width, height };
}

function onwardFrom({ stored }: Game): SentGame["onward"] {
  const stacks = isLayered(stored.puzzle) ? "layered" : "solid";
  if (stored.kind !== "tutorial") {
    const label = stored.kind === "practice" ? "Another one" : "Practise";
    return { label, wish: { kind: "practice", level: stored.difficulty ?? "medium", stacks } };
  }
  const next = lessonOf(stored)?.next;
  if (next) return { label: "Next lesson", wish: { kind: "lesson", key: next.key } };
  return LAYER_LESSONS.some(({ key }) => key === stored.lesson)
    ? { label: "Practise with layers", wish: { kind: "practice", level: "easy", stacks } }
    : { label: "Play today's puzzle", wish: { kind: "today" } };
}

/**
 * The only way by which a game reaches the page. It has what chat has shown the player, so not the stored line, and
 * sending it starts the clock.
 */
export async function sentGame({ services, player, say }: Visit, game: Game): Promise<SentGame> {
  const { row, stored, log, progress } = game;
  const { context, days, games } = services;
  const layout = await layoutFor(stored.puzzle.board);
  await games.startClock(game);
  const isOver = progress.state !== "open";
  return {
    id: row.id,
    title: gameTitle(game),
    file: JSON.parse(stored.file),
    layout,
    log: logWithWords(say, stored.puzzle, log),
    ranked: row.ranked,
    hasLeaderboard: isOver && !!player.guildId && row.day === (await days.today(player.guildId)).day,
    seconds: row.unseen ? 0 : secondsTaken({ ...row, finishedAt: row.finishedAt ?? new Date(context.now()) }),
    lesson: lessonOf(stored)?.lesson.text,
    resultLine: isOver && stored.kind !== "tutorial" ? resultLine(game) : undefined,
    onward: onwardFrom(game),
  };
}
