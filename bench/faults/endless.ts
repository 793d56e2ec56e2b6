import type { BotReply, SimulatedUser } from "../../src/playground/standIn.js";

/** A puzzle file in which each stack vanishes as it is placed, so that A can be pressed again and again. */
export function endlessPuzzle(title: string, stacks: number): object {
  return {
    title,
    goal: "empty",
    threshold: 10,
    board: { rows: ["o o"] },
    stacks: Array.from({ length: stacks }, () => ["red", 10]),
  };
}

/** How hard it is for the solver is up to `Rig.afflict`. */
export function upload(admin: SimulatedUser, title: string): Promise<BotReply> {
  const data = Buffer.from(JSON.stringify(endlessPuzzle(title, 3)));
  return admin.command("puzzle upload", { file: { name: "puzzle.json", data } });
}
