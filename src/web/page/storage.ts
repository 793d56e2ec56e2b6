/** `tab` is sessionStorage, and `browser` is localStorage. */
type StorageScope = "tab" | "browser";

// In a frame or a private window, storage may be full, or throw on any access. Values that could not be stored are held
// here for as long as the page is open.
const unstored = new Map<string, unknown>();

function storage(scope: StorageScope): Storage {
  return scope === "tab" ? sessionStorage : localStorage;
}

export function readStored<Value>(scope: StorageScope, key: string): Value | undefined {
  if (unstored.has(key)) return unstored.get(key) as Value | undefined;
  try {
    return JSON.parse(storage(scope).getItem(`hexasort ${key}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether the browser stored the value. `undefined` removes the key. */
export function writeStored(scope: StorageScope, key: string, value: unknown): boolean {
  try {
    if (value === undefined) storage(scope).removeItem(`hexasort ${key}`);
    else storage(scope).setItem(`hexasort ${key}`, JSON.stringify(value));
    unstored.delete(key);
    return true;
  } catch {
    unstored.set(key, value);
    return false;
  }
}

/** The keys in the `browser` scope. */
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
