import { ButtonStyle, ComponentType } from "discord.js";
import { action, type Command, serverOf } from "../src/discord/command.js";
import { row } from "../src/discord/reply.js";
import { counted, lines, plain } from "../src/discord/text.js";
import { libraryReply, suggestPuzzles } from "../src/discord/views/library.js";
import { uploadReply } from "../src/discord/views/upload.js";
import { dateOf } from "../src/services/days/calendar.js";
import type { StoredPuzzle } from "../src/services/shelf.js";
import { EDITOR_MINUTES, LINK_MINUTES } from "../src/services/web/passes.js";

const DATES_SUGGESTED = 25;

const puzzleOption = {
  type: "string",
  description: "The puzzle's title",
  required: true,
  max_length: 200,
  suggest: suggestPuzzles,
} as const;

function titleOf({ puzzle }: StoredPuzzle): string {
  return `**${plain(puzzle.title ?? "")}**`;
}

const upload = action({
  name: "upload",
  description: "Add a puzzle from a JSON or YAML file",
  options: { file: { type: "attachment", description: "The puzzle file", required: true } },
  async run({ services, player }, { file }) {
    return uploadReply(
      services.pictures,
      await services.uploads.upload(player.userId, serverOf(player), file),
    );
  },
});

const create = action({
  name: "create",
  description: "Draw a puzzle, or change one, in the editor",
  changes: "nothing",
  async run({ services, player }) {
    const url = await services.passes.editorLink({ ...player, guildId: serverOf(player) });
    if (!url) {
      return {
        content:
          "The editor is a web page, and this bot serves none. Whoever hosts it can turn it on by setting `PUBLIC_URL`: see docs/web.md. Until then, write the puzzle as a file and use `/puzzle upload`.",
      };
    }
    return {
      content: lines(
        "🎨 Draw a puzzle, see at once whether it can be won, and save it to this server.",
        `-# The link is yours alone, so do not pass it on. Open it within ${LINK_MINUTES} minutes; you can save for ${EDITOR_MINUTES}.`,
      ),
      rows: [row({ type: ComponentType.Button, style: ButtonStyle.Link, label: "Open editor", url })],
    };
  },
});

const list = action({
  name: "list",
  description: "This server's puzzles, and their dates",
  changes: "nothing",
  run: async ({ services, player }) => libraryReply(await services.library.list(serverOf(player))),
});

const exportFile = action({
  name: "export",
  description: "Get a puzzle's file",
  changes: "nothing",
  options: { puzzle: puzzleOption },
  async run({ services, player }, { puzzle }) {
    const stored = await services.library.find(player.guildId, puzzle, { withRemoved: true });
    // A line a key keeps it easy to edit.
    const fields = Object.entries(JSON.parse(stored.file)).map(
      ([key, value]) => `  "${key}": ${JSON.stringify(value)}`,
    );
    const bytes = Buffer.from(`{\n${fields.join(",\n")}\n}\n`);
    return { content: titleOf(stored), files: [{ name: "puzzle.json", bytes, alt: "The puzzle's file" }] };
  },
});

const remove = action({
  name: "remove",
  description: "Take a puzzle off the list. Its games and scores are kept",
  options: { puzzle: puzzleOption },
  async run({ services: { library }, player }, { puzzle }) {
    const stored = await library.find(player.guildId, puzzle);
    await library.remove(serverOf(player), stored);
    return {
      content: `${titleOf(stored)} is off the list, and off any coming date. Its games and its leaderboard are kept.`,
    };
  },
});

const schedule = action({
  name: "schedule",
  description: "Make a puzzle this server's daily on a future date",
  options: {
    puzzle: puzzleOption,
    date: {
      type: "string",
      description: "Year-month-day",
      required: true,
      max_length: 100,
      async suggest({ services, player }, typed) {
        const { day } = await services.days.today(player.guildId);
        return Array.from({ length: DATES_SUGGESTED }, (_, ahead) => dateOf(day + 1 + ahead))
          .filter((date) => date.includes(typed.trim()))
          .map((date) => ({ name: date, value: date }));
      },
    },
  },
  async run({ services: { library }, player }, { puzzle, date }) {
    const stored = await library.find(player.guildId, puzzle);
    const { day, playedBy } = await library.schedule(serverOf(player), stored, date);
    return {
      content: lines(
        `📅 ${titleOf(stored)} is this server's daily on **${dateOf(day)}**. Until then nobody can open it.`,
        playedBy > 0 && `⚠️ ${counted(playedBy, "member")} opened it before, and will have a head start.`,
      ),
    };
  },
});

const unschedule = action({
  name: "unschedule",
  description: "Give a puzzle's date back to the usual daily",
  options: { puzzle: puzzleOption },
  async run({ services: { library }, player }, { puzzle }) {
    const stored = await library.find(player.guildId, puzzle);
    await library.unschedule(serverOf(player), stored);
    return { content: `${titleOf(stored)} is no longer scheduled, and members can open it again.` };
  },
});

export const puzzle: Command = {
  access: "admins",
  name: "puzzle",
  description: "This server's own puzzles",
  subcommands: [upload, create, list, schedule, unschedule, exportFile, remove],
};
