import type { Call } from "../call.js";

export interface EditorProps {
  readonly call: Call;
  /** When the admin's right ends, by `Date.now()`. */
  readonly endsAt: number;
}

export function Editor(_: EditorProps) {
  return <main />;
}
