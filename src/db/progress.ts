/** Receives a line about the progress of long work. It may be called many times a second. */
export type OnProgress = (line: string) => void;

const BETWEEN_LINES_MS = 3000;

/** Passes on a line every few seconds, so short work prints nothing. */
export function throttled(print: OnProgress): OnProgress {
  let lastAt = performance.now();
  return (line) => {
    if (performance.now() - lastAt < BETWEEN_LINES_MS) return;
    lastAt = performance.now();
    print(line);
  };
}
