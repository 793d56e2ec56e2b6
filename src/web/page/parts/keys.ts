/**
 * The Latin letter or digit of a key, in lower case. Russian and Greek keyboards have no Latin letters, and French ones
 * need Shift for digits, so on those the key's physical position decides.
 */
export function characterOf({ key, code }: KeyboardEvent): string | undefined {
  if (/^[a-z\d]$/i.test(key)) return key.toLowerCase();
  const isPunctuation = /^[ -~]$/.test(key) && code.startsWith("Key");
  return isPunctuation ? undefined : /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase();
}
