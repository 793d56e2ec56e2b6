import { type Command, subcommand } from "../src/discord/command.js";
import { linkButton, row } from "../src/discord/reply.js";
import { serverOf } from "../src/discord/request.js";
import { lines } from "../src/discord/text.js";
import { usersText } from "../src/discord/usersText.js";
import { libraryReply, suggestPuzzles } from "../src/discord/views/library.js";
import { uploadReply } from "../src/discord/views/upload.js";
import { dateOf } from "../src/features/daily/calendar.js";
import type { StoredPuzzle } from "../src/features/play/puzzleStore.js";
import { EDITOR_MINUTES, LINK_MINUTES } from "../src/features/tokens.js";

const DATES_SUGGESTED = 25;

const puzzleOption = {
  type: "string",
  description: "command-puzzle-title",
  required: true,
  max_length: 200,
  suggest: suggestPuzzles,
} as const;

function titleOf({ puzzle }: StoredPuzzle): string {
  return usersText(puzzle.title ?? "");
}

const upload = subcommand({
  name: "upload",
  description: "command-puzzle-upload",
  options: { file: { type: "attachment", description: "command-puzzle-file", required: true } },
  async run({ services, player, say }, { file }) {
    const result = await services.uploads.upload(player.userId, serverOf(player), file);
    return uploadReply(services.pictures, result, say);
  },
});

const create = subcommand({
  name: "create",
  description: "command-puzzle-create",
  readOnly: true,
  async run({ services, player, say }) {
    const url = await services.tokens.editorLink({ ...player, guildId: serverOf(player) });
    if (!url) return { content: say("chat-editor-absent") };
    const terms = say("chat-editor-link", { minutes: LINK_MINUTES, saving: EDITOR_MINUTES });
    return {
      content: lines(say("chat-editor"), `-# ${terms}`),
      rows: [row(linkButton(url, say("chat-editor-open")))],
    };
  },
});

const list = subcommand({
  name: "list",
  description: "command-puzzle-list",
  readOnly: true,
  run: async ({ services, player, say }) => libraryReply(await services.library.list(serverOf(player)), say),
});

const exportFile = subcommand({
  name: "export",
  description: "command-puzzle-export",
  options: { puzzle: puzzleOption },
  async run({ services, player, say }, { puzzle }) {
    const stored = await services.library.reveal({ ...player, guildId: serverOf(player) }, puzzle, {
      withRemoved: true,
    });
    // A line a key keeps it easy to edit.
    const fields = Object.entries(JSON.parse(stored.file)).map(
      ([key, value]) => `  "${key}": ${JSON.stringify(value)}`,
    );
    const bytes = Buffer.from(`{\n${fields.join(",\n")}\n}\n`);
    return {
      content: `**${titleOf(stored)}**`,
      files: [{ name: "puzzle.json", bytes, alt: say("command-puzzle-file") }],
    };
  },
});

const remove = subcommand({
  name: "remove",
  description: "command-puzzle-remove",
  options: { puzzle: puzzleOption },
  async run({ services: { library }, player, say }, { puzzle }) {
    const stored = await library.find(player.guildId, puzzle);
    await library.remove(serverOf(player), stored);
    return { content: say("chat-puzzle-removed", { title: titleOf(stored) }) };
  },
});

const schedule = subcommand({
  name: "schedule",
  description: "command-puzzle-schedule",
  options: {
    puzzle: puzzleOption,
    date: {
      type: "string",
      description: "command-puzzle-date",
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
  async run({ services: { library }, player, say }, { puzzle, date }) {
    const stored = await library.find(player.guildId, puzzle);
    const { day, playedBy } = await library.schedule({ ...player, guildId: serverOf(player) }, stored, date);
    return {
      content: lines(
        say("chat-puzzle-scheduled", { title: titleOf(stored), date: dateOf(day) }),
        say("chat-puzzle-you-unranked"),
        playedBy > 0 && say("chat-puzzle-head-start", { members: playedBy }),
      ),
    };
  },
});

const unschedule = subcommand({
  name: "unschedule",
  description: "command-puzzle-unschedule",
  options: { puzzle: puzzleOption },
  async run({ services: { library }, player, say }, { puzzle }) {
    const stored = await library.find(player.guildId, puzzle);
    await library.unschedule(serverOf(player), stored);
    return { content: say("chat-puzzle-unscheduled", { title: titleOf(stored) }) };
  },
});

export const puzzleCommand: Command = {
  access: "admins",
  name: "puzzle",
  description: "command-puzzle",
  subcommands: [upload, create, list, schedule, unschedule, exportFile, remove],
};
