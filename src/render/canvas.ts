// The only module that knows which library draws: node-canvas, or @napi-rs/canvas where that has no binary.
import { readFileSync } from "node:fs";
import type * as Skia from "@napi-rs/canvas";
import type * as NodeCanvas from "canvas";
import { MissingBinary, requireNative } from "../nativePackage.js";

/** The part of the 2D context that both libraries have. */
export type Context2D = Pick<
  NodeCanvas.CanvasRenderingContext2D,
  keyof NodeCanvas.CanvasRenderingContext2D & keyof Skia.SKRSContext2D
>;

export interface Canvas {
  readonly width: number;
  readonly height: number;
  getContext(kind: "2d"): Context2D;
  toBuffer(type: "image/png"): Buffer;
}

interface Library {
  readonly name: string;
  createCanvas(width: number, height: number): Canvas;
  /** Decodes a PNG or a GIF's first frame, for `drawImage`. */
  loadImage(bytes: Buffer): Promise<NodeCanvas.Image>;
  addFont(family: string, path: string): void;
}

function nodeCanvas(): Library {
  const { createCanvas, loadImage, fonts, FontFace } = requireNative<typeof NodeCanvas>("canvas");
  return {
    name: "canvas",
    createCanvas,
    loadImage,
    addFont: (family, path) => void fonts.add(new FontFace(family, readFileSync(path))),
  };
}

function skiaCanvas(): Library {
  // It would otherwise list every font of the system at once. It still finds them for a letter that ours lacks.
  process.env.DISABLE_SYSTEM_FONTS_LOAD ??= "1";
  const { createCanvas, loadImage, GlobalFonts } = requireNative<typeof Skia>("@napi-rs/canvas");
  return {
    name: "@napi-rs/canvas",
    // Each library's types accept only its own images and gradients, and only one library is ever loaded.
    ...({ createCanvas, loadImage } as unknown as Pick<Library, "createCanvas" | "loadImage">),
    addFont(family, path) {
      if (!GlobalFonts.register(readFileSync(path), family)) throw new Error(`${path} is not a font`);
    },
  };
}

function firstThatLoads(): Library {
  try {
    return nodeCanvas();
  } catch {
    try {
      return skiaCanvas();
    } catch (error) {
      throw new MissingBinary(`canvas cannot load, and its fallback ${(error as Error).message}`);
    }
  }
}

export const { name: CANVAS_LIBRARY, createCanvas, loadImage, addFont } = firstThatLoads();
