const HIDDEN = "[secret]";
/** A shorter value is a typing error and no real secret. Hiding it would garble ordinary words. */
const SHORTEST_SECRET = 6;

/** No pattern matches a closing quote or half of an escape sequence, so a line of JSON stays valid. */
const SECRET_PATTERNS = new RegExp(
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

/** Hides the given secrets, and anything else that looks like a token or a password. */
export function hideSecrets(text: string, secrets: readonly string[] = []): string {
  const spellings = secrets
    .filter(({ length }) => length >= SHORTEST_SECRET)
    .flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1)]);
  return spellings
    .reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text)
    .replace(SECRET_PATTERNS, HIDDEN);
}

/** Hides each argument that may be a database's address. If it is mistyped, its password could be anywhere in it. */
export function hideArguments(text: string, args: readonly string[] = process.argv.slice(2)): string {
  return hideSecrets(
    text,
    args.filter((arg) => /\w\w:\/\/|:.*@|password/is.test(arg)),
  );
}
