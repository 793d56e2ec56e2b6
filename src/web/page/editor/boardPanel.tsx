import { useState } from "preact/hooks";
import { PLAY_LIMITS } from "../../../puzzle-file/limits.js";
import type { BoardLayout } from "../../../render/layout/geometry.js";
import { type Cell, edgesOf } from "../../../rules/board.js";
import { cellName } from "../../../rules/cellName.js";
import { counted } from "../../../rules/grammar.js";
import { startPosition } from "../../../rules/position.js";
import type { Puzzle } from "../../../rules/puzzle.js";
import { InteractiveBoard } from "../board/board.js";
import type { Ring } from "../board/cells.js";
import type { Colouring } from "../board/stackShapes.js";
import { Button } from "../parts/buttons.js";
import { CellPainter } from "./cellPainter.js";
import {
  type DraftGraph,
  type DraftLayers,
  type PuzzleDraft,
  withEdgeToggled,
  withoutCell,
  withVertex,
} from "./draft.js";
import { RadioGroup } from "./fields.js";
import { LayersForm } from "./layersForm.js";
import type { EditDraft } from "./useDraft.js";

interface BoardPanelProps {
  readonly draft: PuzzleDraft;
  readonly puzzle: Puzzle;
  readonly palette: Colouring;
  readonly layout: BoardLayout;
  /** The cells to highlight, because their starting stacks would merge or clear. */
  readonly marked: readonly Cell[];
  readonly edit: EditDraft;
}

const TOOLS = [
  { value: "cells", label: "Cells" },
  { value: "standing", label: "Standing stacks" },
] as const;

export function BoardPanel(props: BoardPanelProps) {
  const [tool, setTool] = useState<(typeof TOOLS)[number]["value"]>("cells");
  const { board } = props.draft;
  return (
    <section class="card" aria-labelledby="board-heading">
      <h2 id="board-heading">Board</h2>
      <RadioGroup legend="What to edit" hideLegend options={TOOLS} value={tool} onChoose={setTool} />
      {tool === "standing" ? (
        <StandingStacks {...props} />
      ) : "places" in board ? (
        <>
          <CellPainter places={board.places} puzzle={props.puzzle} edit={props.edit} />
          <p class="muted">Tap or drag to add and remove cells. {cellCountText(board.places.length)}</p>
          <div class="controls">
            <Button
              onClick={() =>
                props.edit({ board: { vertices: board.places.length, edges: edgesOf(props.puzzle.board) } })
              }
            >
              Turn into a graph
            </Button>
          </div>
        </>
      ) : (
        <GraphCells {...props} graph={board} />
      )}
    </section>
  );
}

function cellCountText(count: number): string {
  return `${counted(count, "cell")}${count >= PLAY_LIMITS.cells ? ", which is the most" : ""}.`;
}

function useChosenCell({ start }: PuzzleDraft): [Cell | undefined, (cell: Cell | undefined) => void] {
  const [cell, choose] = useState<Cell>();
  return [cell !== undefined && cell < start.length ? cell : undefined, choose];
}

function BoardPreview({
  puzzle,
  layout,
  marked,
  chosen,
  onCell,
}: BoardPanelProps & { chosen: Cell | undefined; onCell(cell: Cell): void }) {
  const rings: Ring[] = marked.map((cell) => ({ cell, kind: "blame" }));
  if (chosen !== undefined) rings.push({ cell: chosen, kind: "aim" });
  return (
    <div class="stage">
      <InteractiveBoard
        puzzle={puzzle}
        layout={layout}
        cells={startPosition(puzzle).cells}
        rings={rings}
        remark={(cell) => (cell === chosen ? "Chosen" : undefined)}
        onCell={onCell}
      />
    </div>
  );
}

function GraphCells(props: BoardPanelProps & { graph: DraftGraph }) {
  const { draft, graph, edit } = props;
  const [chosen, choose] = useChosenCell(draft);

  function onCell(cell: Cell): void {
    if (chosen !== undefined && chosen !== cell) edit({ board: withEdgeToggled(graph, chosen, cell) });
    choose(chosen === undefined ? cell : undefined);
  }

  function removeChosen(): void {
    if (chosen !== undefined) edit(withoutCell(draft, chosen));
    choose(undefined);
  }

  return (
    <>
      <BoardPreview {...props} chosen={chosen} onCell={onCell} />
      <p class="muted" role="status">
        {chosen === undefined
          ? `Tap two cells to join or part them. ${cellCountText(graph.vertices)} ${counted(graph.edges.length, "edge")}.`
          : `Now tap the cell to join to ${cellName(chosen)}, or to part from it.`}
      </p>
      <div class="controls">
        <Button
          icon="plus"
          disabled={graph.vertices >= PLAY_LIMITS.cells}
          onClick={() => edit(withVertex(draft, graph))}
        >
          Add cell
        </Button>
        <Button disabled={chosen === undefined || graph.vertices === 1} onClick={removeChosen}>
          {`Remove cell${chosen === undefined ? "" : ` ${cellName(chosen)}`}`}
        </Button>
      </div>
    </>
  );
}

function StandingStacks(props: BoardPanelProps) {
  const { draft, puzzle, palette, edit } = props;
  const [chosen, choose] = useChosenCell(draft);
  const layers = draft.start[chosen ?? -1] ?? [];
  const stand = (cell: Cell, stack: DraftLayers, part?: string): void =>
    edit({ start: draft.start.with(cell, stack) }, part && `standing ${cell} ${part}`);

  /** A colour that no neighbour has on top, so that the new stack does not merge at once. */
  function freshStack(cell: Cell): DraftLayers {
    const taken = puzzle.board.neighbours[cell]?.map((next) => draft.start[next]?.[0]?.[0]) ?? [];
    const colour = [...puzzle.colours, ...palette.colours].find((name) => !taken.includes(name));
    return [[colour ?? draft.stacks[0]?.[0]?.[0] ?? "red", Math.max(1, Math.floor(draft.threshold / 2))]];
  }

  return (
    <>
      <BoardPreview {...props} chosen={chosen} onCell={choose} />
      {chosen === undefined ? (
        <p class="muted">Tap a cell to give it a stack that stands there from the start.</p>
      ) : (
        <section class="detail" aria-label={`Cell ${cellName(chosen)}`}>
          <h3>Cell {cellName(chosen)}</h3>
          <div class="controls">
            <Button onClick={() => stand(chosen, layers.length > 0 ? [] : freshStack(chosen))}>
              {layers.length > 0 ? "Take the stack away" : "Stand a stack here"}
            </Button>
          </div>
          {layers.length > 0 && (
            <LayersForm
              key={chosen}
              layers={layers}
              palette={palette}
              onChange={(next, part) => stand(chosen, next, part)}
            />
          )}
        </section>
      )}
    </>
  );
}
