/** `tab` outlives a reload, and `browser` the tab. */
type Shelf = "tab" | "browser";

// A frame or a private window may refuse storage, even the mention of it, or have no room. The page then only forgets
// more: what could not be stored lasts as long as the page does.
const unstored = new Map<string, unknown>();

function storage(shelf: Shelf): Storage {
  return shelf === "tab" ? sessionStorage : localStorage;
}

export function recall<Value>(shelf: Shelf, key: string): Value | undefined {
  if (unstored.has(key)) return unstored.get(key) as Value | undefined;
  try {
    return JSON.parse(storage(shelf).getItem(`hexasort ${key}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Gives whether the browser has taken it. */
export function remember(shelf: Shelf, key: string, value: unknown): boolean {
  try {
    if (value === undefined) storage(shelf).removeItem(`hexasort ${key}`);
    else storage(shelf).setItem(`hexasort ${key}`, JSON.stringify(value));
    unstored.delete(key);
    return true;
  } catch {
    unstored.set(key, value);
    return false;
  }
}

/** The keys of all that the browser has stored. */
export function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).map((key) => key.replace(/^hexasort /, ""));
  } catch {
    return [];
  }
}

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
