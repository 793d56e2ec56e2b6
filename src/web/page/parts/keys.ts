/**
 * The Latin letter or the digit that a key stands for, in lower case. A Russian or a Greek keyboard has no such
 * letters, and a French one has its digits under Shift, so there the key's place decides.
 */
export function characterOf({ key, code }: KeyboardEvent): string | undefined {
  if (/^[a-z\d]$/i.test(key)) return key.toLowerCase();
  const isPunctuation = /^[ -~]$/.test(key) && code.startsWith("Key");
  return isPunctuation ? undefined : /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase();
}
