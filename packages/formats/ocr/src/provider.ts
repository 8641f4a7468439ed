/** A picture of one page, in shades of grey. */
export interface OcrImage {
  /** A byte for each pixel, row by row from the top, where 0 is black. Do not write to it. */
  readonly pixels: Uint8Array;
  readonly width: number;
  readonly height: number;
  /** Pixels to the inch, estimated where the file does not say. */
  readonly dpi: number;
  /** The same picture as a PNG file. */
  png(): Promise<Uint8Array>;
}

/** A rectangle in pixels from the top left of the image. */
export interface OcrBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** One recognised word. */
export interface OcrWord {
  text: string;
  box: OcrBox;
  /** From 0 to 1. */
  confidence: number;
}

/** The words that stand on one baseline, in reading order. */
export interface OcrLine {
  words: OcrWord[];
  /** The ends of the line on which the letters stand, in pixels. Default: estimated from the boxes. */
  baseline?: { x0: number; y0: number; x1: number; y1: number };
}

/** What a provider read, as plain JSON: words with boxes, or else text alone, which may be Markdown. */
export type OcrResult =
  | { type: "words"; lines: OcrLine[] }
  | {
      type: "text";
      text: string;
      /** From 0 to 1, where the provider has such a figure. */
      confidence?: number;
    };

/** Recognises the text in a picture. */
export interface OcrProvider {
  /** Names it in warnings, such as `tesseract`. */
  readonly id: string;
  /**
   * Its version and settings: it must change whenever the same image may give another result. Caches and
   * manifests record it, so it must hold no secret.
   */
  readonly version: string;
  /** Whether the same image always gives the same result. */
  readonly deterministic: boolean;
  /** Reads the image as it stands. May be called again before it settles, and must stop when `signal` aborts. */
  recognize(image: OcrImage, options: { signal: AbortSignal }): Promise<OcrResult>;
  /** Frees what it holds. Called when no file is being read, and `recognize` may be called again afterwards. */
  close?(): Promise<void>;
}
