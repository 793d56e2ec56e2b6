const HIDDEN = "[secret]";
/** Anything shorter is a slip of the hand, and to hide it would garble ordinary words. */
const SHORTEST_SECRET = 6;

/** No match takes in a quote or a backslash by halves, so a line of JSON stays one. */
const SECRET_SHAPES = new RegExp(
  [
    // An interaction's or a webhook's token.
    /(?<=\/(?:interactions|webhooks)\/\d+\/)[^/\s"\\?]+/,
    // The password in an address, to the last @.
    /(?<=:\/\/[^:/\s"\\]*:)(?:[^\s"\\]|\\.)+(?=@)/,
    /(?<=(?:password|secret|token)=)(?:[^\s"\\&]|\\.)+/,
    // A bot's token, or one of the page's.
    /(?<![\w-])[\w-]{16,}\.[\w-]{6,}\.[\w-]{24,}/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gi",
);

/** Takes out these secrets, and whatever has the shape of one. */
export function hideSecrets(text: string, secrets: readonly string[] = []): string {
  const spellings = secrets
    .filter(({ length }) => length >= SHORTEST_SECRET)
    .flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1)]);
  return spellings
    .reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text)
    .replace(SECRET_SHAPES, HIDDEN);
}

/** For a message that repeats what was typed. A mistyped address has no shape to go by, so all of it goes. */
export function hideArguments(text: string, args: readonly string[] = process.argv.slice(2)): string {
  return hideSecrets(
    text,
    args.filter((arg) => /\w\w:\/\/|:.*@|password/is.test(arg)),
  );
}
