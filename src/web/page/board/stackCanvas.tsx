import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Camera } from "./camera.js";
import { FONT } from "./painter.js";
import { BoardScene, type RestingState } from "./scene.js";

interface StackCanvasProps extends RestingState {
  readonly camera: Camera;
  /** Receives the scene, which animates moves. */
  readonly scene?: RefObject<BoardScene | null> | undefined;
}

/** In pixels: tiles may fly this far above the board's frame. */
const TOP_OVERFLOW = 48;

/** The scene's canvas. It is a child of the panned element, but is shifted back so that it always covers the frame. */
export function StackCanvas({ camera, scene: shared, ...resting }: StackCanvasProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const own = useRef<BoardScene | null>(null);
  const scene = shared ?? own;
  const { width, height, origin, pitch } = camera;

  useLayoutEffect(() => {
    const made = new BoardScene(canvas.current as HTMLCanvasElement, resting);
    scene.current = made;
    const redraw = (): void => {
      made.painter.clearSprites();
      made.show();
    };
    document.fonts.load(FONT).then(redraw, () => {});
    // A phone may take a canvas's memory away while the page is out of sight.
    canvas.current?.addEventListener("contextrestored", redraw);
    return () => made.close();
  }, []);

  useLayoutEffect(() => {
    const sharp = (length: number): number => Math.round(length * devicePixelRatio);
    const corner = { x: sharp(origin.x), y: sharp(origin.y + TOP_OVERFLOW) };
    scene.current?.painter.setViewport(
      sharp(width),
      sharp(height + TOP_OVERFLOW),
      corner,
      pitch * devicePixelRatio,
    );
    scene.current?.show(resting);
  });

  const box = {
    left: `${-origin.x}px`,
    top: `${-origin.y - TOP_OVERFLOW}px`,
    width: `${width}px`,
    height: `${height + TOP_OVERFLOW}px`,
  };
  return <canvas ref={canvas} style={box} />;
}
