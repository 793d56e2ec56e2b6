import { useState } from "preact/hooks";
import type { Framed } from "../../../render/layout/geometry.js";
import type { Cell } from "../../../rules/board.js";
import type { Marks, WhyStep } from "../../../rules/explanation.js";
import { cellOf, pickOf } from "../../../rules/move.js";
import { type Position, playAll, positionAfter } from "../../../rules/position.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import type { Review, ReviewStep } from "../../api.js";
import { Table } from "../board/table.js";
import { useBack } from "../parts/back.js";
import { useAnswer, useEvent, useFocusOnArrival } from "../parts/hooks.js";
import { Button, IconButton } from "../parts/icons.js";
import { say } from "../say.js";
import { LOOKS, Say, type Saying } from "./verdict.js";

/** One position of a walk, and what is said of it. */
export interface Stop extends Saying {
  readonly position: Position;
  readonly marks?: Marks | undefined;
  readonly safe?: readonly Cell[];
  /** Its words take the room of the stacks to come. */
  readonly isSummary?: boolean;
  readonly counts?: ReadonlyMap<Cell, number>;
}

interface WalkProps {
  readonly title: string;
  readonly layout: Framed;
  /** Shown until the stops have come. */
  readonly from: Position;
  load(): Promise<Stop[]>;
  onClose(): void;
}

export function whyStops(lost: Position, steps: readonly WhyStep[]): Stop[] {
  return steps.map(({ moves, text, marks }) => ({
    position: playAll(lost, moves),
    tone: "plain",
    head: "",
    text,
    marks,
  }));
}

const KINDS = {
  good: [LOOKS.good, "page-review-good"],
  hinted: [LOOKS.hinted, "page-review-hinted"],
  mistake: [LOOKS.mistake, "page-review-mistake"],
  unlucky: [LOOKS.unlucky, "page-review-unlucky"],
  undecided: [LOOKS.unknown, "page-review-unchecked"],
} as const;

/** The position in which the step's move was played, with what the others chose there. */
function othersStop(puzzle: Puzzle, { played, others }: ReviewStep, isHardest: boolean): Stop[] {
  if (!others?.counts.length) return [];
  return [
    {
      position: positionAfter(puzzle, played),
      tone: isHardest ? "gold" : "plain",
      head: say(isHardest ? "page-review-hardest" : "page-review-others", { move: played.length + 1 }),
      text: others.text,
      counts: new Map(others.counts),
      marks: { cells: others.losingCells, stacks: [] },
    },
  ];
}

function ownStop(puzzle: Puzzle, { played, move, kind, safe, text, marks }: ReviewStep): Stop {
  const [look, head] = KINDS[kind];
  return {
    ...look,
    head: say(head),
    position: positionAfter(puzzle, [...played, move]),
    safe: safe.filter((other) => pickOf(other) === pickOf(move)).map(cellOf),
    text,
    marks,
  };
}

export function reviewStops(puzzle: Puzzle, { summary, steps, hardestTurn }: Review): Stop[] {
  return [
    {
      position: positionAfter(puzzle, []),
      tone: "plain",
      head: "",
      text: [...summary, say("page-review-green")].join("\n"),
      isSummary: true,
    },
    ...steps.flatMap((step, index) => {
      // After an undo the same position comes again, and the others did there what they did.
      const isNew = steps.findIndex(({ played }) => played.join() === step.played.join()) === index;
      return [
        ...(isNew ? othersStop(puzzle, step, step.played.length === hardestTurn) : []),
        ownStop(puzzle, step),
      ];
    }),
  ];
}

/** Steps through positions, each with its words: the "Why?" of a loss, or a review. */
export function Walk({ title, layout, from, load, onClose }: WalkProps) {
  const heading = useFocusOnArrival<HTMLHeadingElement>();
  const { value: stops = [], problem } = useAnswer(load);
  const [at, setAt] = useState(0);
  const stop = stops[at];
  useBack(onClose);
  const go = (by: number): void => setAt((now) => Math.max(0, Math.min(stops.length - 1, now + by)));

  useEvent("keydown", ({ key, target, altKey, ctrlKey, metaKey }) => {
    if ((target as Element).closest("dialog")) return;
    if (key === "Escape") onClose();
    if (altKey || ctrlKey || metaKey || (target as Element).closest(".board")) return;
    if (key === "ArrowLeft" || key === "ArrowRight") go(key === "ArrowLeft" ? -1 : 1);
  });

  const isLast = at >= stops.length - 1;
  return (
    <>
      <Table
        position={stop?.position ?? from}
        layout={layout}
        marks={stop?.marks}
        safe={stop?.safe}
        counts={stop?.counts}
      />
      <section class={stop?.isSummary ? "verdict walk summary" : "verdict walk"} aria-labelledby="walk">
        <header>
          <h2 id="walk" ref={heading} tabIndex={-1}>
            {title}{" "}
            {stop && (
              <span class="muted">{say("page-place-of", { place: at + 1, count: stops.length })}</span>
            )}
          </h2>
          <IconButton icon="close" label={say("page-close")} onClick={onClose} />
        </header>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which the keyboard must be able to do */}
        <div role="status" tabIndex={0}>
          {stop ? <Say {...stop} /> : <Say tone="plain" head="" text={problem ?? say("page-working")} />}
        </div>
      </section>
      <div class="controls even">
        <Button icon="back" off={at === 0} onClick={() => go(-1)}>
          {say("page-previous")}
        </Button>
        <Button
          icon={isLast ? "tick" : "next"}
          tone="primary"
          off={!stop && !problem}
          onClick={isLast ? onClose : () => go(1)}
        >
          {say(isLast ? "page-done" : "game-next")}
        </Button>
      </div>
    </>
  );
}
