import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Camera } from "./camera.js";
import { FONT } from "./painter.js";
import { Scene, type Still } from "./scene.js";

interface StacksProps extends Still {
  readonly camera: Camera;
  /** It is given the scene, to play moves on. */
  readonly scene?: RefObject<Scene | null> | undefined;
}

/** In pixels: tiles may fly this far above the board's frame. */
const SKY = 48;

/** The canvas of a scene. It lies in the board's world, and covers its frame. */
export function Stacks({ camera, scene: shared, ...still }: StacksProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const own = useRef<Scene | null>(null);
  const scene = shared ?? own;
  const { width, height, origin, pitch } = camera;

  useLayoutEffect(() => {
    const made = new Scene(canvas.current as HTMLCanvasElement, still);
    scene.current = made;
    const redraw = (): void => {
      made.painter.forget();
      made.show();
    };
    document.fonts.load(FONT).then(redraw, () => {});
    // A phone may take a canvas's memory away while the page is out of sight.
    canvas.current?.addEventListener("contextrestored", redraw);
    return () => made.close();
  }, []);

  useLayoutEffect(() => {
    const sharp = (length: number): number => Math.round(length * devicePixelRatio);
    const corner = { x: sharp(origin.x), y: sharp(origin.y + SKY) };
    scene.current?.painter.look(sharp(width), sharp(height + SKY), corner, pitch * devicePixelRatio);
    scene.current?.show(still);
  });

  const box = {
    left: `${-origin.x}px`,
    top: `${-origin.y - SKY}px`,
    width: `${width}px`,
    height: `${height + SKY}px`,
  };
  return <canvas ref={canvas} style={box} />;
}
