import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { lastChain, type Position } from "../../../game/position.js";
import type { Cells } from "../../../game/puzzle.js";
import { sounds } from "../sound.js";
import { type Cue, choreograph, type Happening } from "./choreography.js";
import { prefersStillness, type Stage, show } from "./effects.js";
import { Stacks, type StacksProps } from "./stacks.js";

interface LiveStacksProps extends Pick<StacksProps, "layout" | "marked"> {
  readonly position: Position;
  /** It is given the stage, for effects that are no part of a move. */
  readonly stage: RefObject<Stage | null>;
  /** The position is on the board, and nothing moves any more. */
  onRest(): void;
}

/** A move that is being shown. */
interface Playback {
  cells: Cells;
  readonly cues: Cue[];
}

function sound(happening: Happening): void {
  if (happening.kind === "drop") sounds.drop();
  else if (happening.kind === "land" || happening.kind === "burst") sounds[happening.kind](happening.nth);
}

/** Going back is shown at once. Any other change shows its last move, and so skips the rest of an earlier one. */
function playbackOf(before: Position, now: Position): Playback | undefined {
  const chain = now.played.every((move, turn) => before.played[turn] === move) ? undefined : lastChain(now);
  return chain && { cells: chain.placed, cues: choreograph(chain, now.puzzle.threshold) };
}

/** The stacks of a position, which play out each new move tile by tile. */
export function LiveStacks({ position, layout, marked, stage, onRest }: LiveStacksProps) {
  const layer = useRef<HTMLDivElement>(null);
  const [, redraw] = useState(0);
  const state = useRef({ position, playback: undefined as Playback | undefined, onRest }).current;
  const line = position.played.join();
  // Decided while rendering, so that the end of a move never shows before its beginning.
  if (state.position.played.join() !== line) state.playback = playbackOf(state.position, position);
  Object.assign(state, { position, onRest });
  const isStill = prefersStillness();

  useLayoutEffect(() => {
    const here = { layer: layer.current as HTMLElement, layout, puzzle: position.puzzle };
    stage.current = here;
    const { playback } = state;
    const rest = (): void => {
      state.playback = undefined;
      redraw((count) => count + 1);
      state.onRest();
    };
    if (!playback || isStill) {
      for (const { happening } of playback?.cues ?? [])
        if (happening && happening.kind !== "land") sound(happening);
      return rest();
    }

    const began = performance.now();
    let frame = 0;
    const advance = (): void => {
      const elapsed = performance.now() - began;
      while (playback.cues[0] && playback.cues[0].at <= elapsed) {
        const { at, change, happening } = playback.cues.shift() as Cue;
        if (change) playback.cells = playback.cells.with(...change);
        if (change) redraw((count) => count + 1);
        // A tab that was hidden does not catch up with all its noise at once.
        if (!happening || elapsed - at > 300) continue;
        show(here, happening);
        sound(happening);
      }
      if (playback.cues.length > 0) frame = requestAnimationFrame(advance);
      else rest();
    };
    advance();
    return () => {
      cancelAnimationFrame(frame);
      for (const tile of here.layer.querySelectorAll(".flying")) tile.remove();
    };
  }, [line, layout]);

  const cells = (!isStill && state.playback?.cells) || position.cells;
  return (
    <>
      <Stacks puzzle={position.puzzle} layout={layout} cells={cells} marked={marked} />
      <div class="effects" data-playing={state.playback && ""} ref={layer} aria-hidden="true" />
    </>
  );
}
