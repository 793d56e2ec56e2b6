/** The part of gifenc that we use; the package has no types. */
declare module "gifenc" {
  interface FrameOptions {
    palette?: readonly (readonly number[])[];
    /** 0 loops for ever, and -1 plays once. */
    repeat: number;
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    dispose: number;
  }

  interface Encoder {
    writeFrame(pixels: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytesView(): Uint8Array;
  }

  export function GIFEncoder(): Encoder;
}
