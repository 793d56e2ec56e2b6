/** `tab` outlives a reload, and `browser` the tab. */
type Shelf = "tab" | "browser";

// A frame or a private window may refuse storage, even the mention of it. The page then only forgets more.

function storage(shelf: Shelf): Storage {
  return shelf === "tab" ? sessionStorage : localStorage;
}

export function recall<Value>(shelf: Shelf, key: string): Value | undefined {
  try {
    return JSON.parse(storage(shelf).getItem(`hexasort ${key}`) ?? "null") ?? undefined;
  } catch {
    return fallback.get(key) as Value | undefined;
  }
}

export function remember(shelf: Shelf, key: string, value: unknown): void {
  try {
    if (value === undefined) storage(shelf).removeItem(`hexasort ${key}`);
    else storage(shelf).setItem(`hexasort ${key}`, JSON.stringify(value));
  } catch {
    fallback.set(key, value);
  }
}

const fallback = new Map<string, unknown>();
