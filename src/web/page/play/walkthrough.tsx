import { useState } from "preact/hooks";
import type { BoardLayout } from "../../../render/layout/geometry.js";
import type { Cell } from "../../../rules/board.js";
import type { Marks, WhyStep } from "../../../rules/explanation.js";
import { cellOf, pickOf } from "../../../rules/move.js";
import { type Position, playAll, positionAfter } from "../../../rules/position.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import type { Review, ReviewStep } from "../../api.js";
import { BoardWithTray } from "../board/boardWithTray.js";
import { useBack } from "../parts/back.js";
import { Button, IconButton } from "../parts/buttons.js";
import { useEvent, useFocusOnMount, useLoad } from "../parts/hooks.js";
import { say } from "../say.js";
import { STATUS_STYLES, type StatusMessage, StatusText } from "./verdict.js";

/** One position of a walkthrough, with its text. */
interface Slide extends StatusMessage {
  readonly position: Position;
  readonly marks?: Marks | undefined;
  readonly safe?: readonly Cell[];
  /** A summary's text also covers the tray of coming stacks. */
  readonly isSummary?: boolean;
  readonly counts?: ReadonlyMap<Cell, number>;
}

interface WalkthroughProps {
  readonly title: string;
  readonly layout: BoardLayout;
  /** Shown until the slides have loaded. */
  readonly from: Position;
  load(): Promise<Slide[]>;
  onClose(): void;
}

export function whySlides(lost: Position, steps: readonly WhyStep[]): Slide[] {
  return steps.map(({ moves, text, marks }) => ({
    position: playAll(lost, moves),
    tone: "plain",
    head: "",
    text,
    marks,
  }));
}

const KINDS = {
  good: [STATUS_STYLES.good, "page-review-good"],
  hinted: [STATUS_STYLES.hinted, "page-review-hinted"],
  mistake: [STATUS_STYLES.mistake, "page-review-mistake"],
  unlucky: [STATUS_STYLES.unlucky, "page-review-unlucky"],
  undecided: [STATUS_STYLES.unknown, "page-review-unchecked"],
} as const;

/** The position in which the step's move was played, with what the others chose there. */
function othersSlide(puzzle: Puzzle, { played, others }: ReviewStep, isHardest: boolean): Slide[] {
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

function ownSlide(puzzle: Puzzle, { played, move, kind, safe, text, marks }: ReviewStep): Slide {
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

export function reviewSlides(puzzle: Puzzle, { summary, steps, hardestTurn }: Review): Slide[] {
  return [
    {
      position: positionAfter(puzzle, []),
      tone: "plain",
      head: "",
      text: [...summary, say("page-review-green")].join("\n"),
      isSummary: true,
    },
    ...steps.flatMap((step, index) => {
      // After an undo the same position comes again. The others' choices are shown only the first time.
      const isNew = steps.findIndex(({ played }) => played.join() === step.played.join()) === index;
      return [
        ...(isNew ? othersSlide(puzzle, step, step.played.length === hardestTurn) : []),
        ownSlide(puzzle, step),
      ];
    }),
  ];
}

/** Steps through positions with a text for each. It shows both the "Why?" of a loss and a review. */
export function Walkthrough({ title, layout, from, load, onClose }: WalkthroughProps) {
  const heading = useFocusOnMount<HTMLHeadingElement>();
  const { value: slides = [], problem } = useLoad(load);
  const [current, setCurrent] = useState(0);
  const slide = slides[current];
  useBack(onClose);
  const go = (by: number): void => setCurrent((now) => Math.max(0, Math.min(slides.length - 1, now + by)));

  useEvent("keydown", ({ key, target, altKey, ctrlKey, metaKey }) => {
    if ((target as Element).closest("dialog")) return;
    if (key === "Escape") onClose();
    if (altKey || ctrlKey || metaKey || (target as Element).closest(".board")) return;
    if (key === "ArrowLeft" || key === "ArrowRight") go(key === "ArrowLeft" ? -1 : 1);
  });

  const isLast = current >= slides.length - 1;
  return (
    <>
      <BoardWithTray
        position={slide?.position ?? from}
        layout={layout}
        marks={slide?.marks}
        safe={slide?.safe}
        counts={slide?.counts}
      />
      <section class={slide?.isSummary ? "verdict walk summary" : "verdict walk"} aria-labelledby="walk">
        <header>
          <h2 id="walk" ref={heading} tabIndex={-1}>
            {title}{" "}
            {slide && (
              <span class="muted">{say("page-place-of", { place: current + 1, count: slides.length })}</span>
            )}
          </h2>
          <IconButton icon="close" label={say("page-close")} onClick={onClose} />
        </header>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which the keyboard must be able to do */}
        <div role="status" tabIndex={0}>
          {slide ? (
            <StatusText {...slide} />
          ) : (
            <StatusText tone="plain" head="" text={problem ?? say("page-working")} />
          )}
        </div>
      </section>
      <div class="controls even">
        <Button icon="back" disabled={current === 0} onClick={() => go(-1)}>
          {say("page-previous")}
        </Button>
        <Button
          icon={isLast ? "tick" : "next"}
          tone="primary"
          disabled={!slide && !problem}
          onClick={isLast ? onClose : () => go(1)}
        >
          {say(isLast ? "page-done" : "game-next")}
        </Button>
      </div>
    </>
  );
}
