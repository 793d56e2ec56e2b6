/** Hears what long work is doing, many times a second. */
export type Progress = (line: string) => void;

const BETWEEN_LINES_MS = 3000;

/** Passes on a line every few seconds, so short work prints nothing. */
export function throttled(print: Progress): Progress {
  let lastAt = performance.now();
  return (line) => {
    if (performance.now() - lastAt < BETWEEN_LINES_MS) return;
    lastAt = performance.now();
    print(line);
  };
}
