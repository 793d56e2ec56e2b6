// Reads the bot's messages into the shapes that the recount gives.
const MEDALS = ["🥇", "🥈", "🥉"];
const ROW =
  /^(?:(🥇|🥈|🥉)|\*\*(\d+)\.\*\*) (.+?) · \*\*(\d+) points?\*\* · (?:\d+ 💡 · )?(.+?)(?: wins?)?$/gmu;

const numberIn = (text, pattern) => Number(pattern.exec(text)?.[1] ?? 0);
const namesIn = (list) => list?.split(/, and |, | and /).sort() ?? [];
const embedOf = ({ embeds }, title) => embeds.find((embed) => title.test(embed.title));

export function rowsIn(text) {
  return [...text.matchAll(ROW)]
    .map(([, medal, rank, name, points, last]) => {
      return `${rank ?? MEDALS.indexOf(medal) + 1} ${name}: ${points}, ${last}`;
    })
    .sort();
}

export function dayBoardIn(text) {
  const named = namesIn(/Still playing: (.+)/.exec(text)?.[1]);
  return {
    rows: rowsIn(text),
    playing: named.length + numberIn(text, /(\d+) still playing/),
    gaveUp: numberIn(text, /(\d+) gave up/),
    late: numberIn(text, /(\d+) did not finish in time/),
    struck: numberIn(text, /(\d+) removed by an admin/),
  };
}

/** Undefined unless the message is a daily post. */
export function postNumberOf(message) {
  if (message.cause) return undefined;
  return numberIn(embedOf(message, /^Hexasort #/)?.title, /#(\d+)/) || undefined;
}

export function isMovedNote({ text, buttons, files }) {
  return text.startsWith("The daily post has moved") && buttons.length + files.length === 0;
}

export function postIn(message) {
  const { description } = embedOf(message, /^Hexasort #/);
  const recap = embedOf(message, /^Yesterday/)?.description;
  const crown = embedOf(message, /Champions? of/)?.description;
  const [, names, points, wins] = /\*\*(.+)\*\* .* with (\d+) points? from (\d+) win/.exec(crown) ?? [];
  const [, soFar] = description.split("Today so far");
  return {
    ownPuzzle: /own puzzle: \*\*(.+)\*\*/.exec(description)?.[1],
    nextAt: numberIn(description, /The next puzzle comes .*?<t:(\d+)/) * 1000 || undefined,
    isOver: description.includes("This day is over"),
    soFar: soFar && dayBoardIn(soFar),
    recap: recap && dayBoardIn(recap),
    streak: recap && {
      days: numberIn(recap, /streak: \*\*(\d+)/),
      isFrozen: recap.includes("A freeze saved"),
    },
    crown: crown && { names: namesIn(names), points: Number(points), wins: Number(wins) },
  };
}

export function raceIn({ text, buttons }) {
  const has = (wanted) => buttons.some(({ label }) => label === wanted);
  const named = /^🏆 (.+) (?:won this challenge|share the win)!/mu.exec(text)?.[1];
  const isOver = named !== undefined || text.includes("nobody won");
  return {
    rows: rowsIn(text),
    gaveUp: text.match(/· gave up/g)?.length ?? 0,
    playing: text.match(/stacks placed/g)?.length ?? 0,
    late: numberIn(text, /(\d+) did not finish in time/),
    winners: isOver ? numberIn(named, /^(\d+) players/) || namesIn(named) : undefined,
    hasJoin: has("Join"),
    hasRematch: has("Rematch"),
  };
}
