import type { Handler } from "@citable/core";
import type { OcrProvider } from "./provider.js";

export type { OcrBox, OcrImage, OcrLine, OcrProvider, OcrResult, OcrWord } from "./provider.js";

export interface OcrOptions {
  languages?: readonly string[];
  providers?: readonly OcrProvider[];
  cache?: string;
  dpi?: number;
  minConfidence?: number;
  engine?: "pdfium" | "pdfjs";
}
export declare function ocr(options?: OcrOptions): Handler[];
export declare function tesseract(options?: { languages?: readonly string[] }): OcrProvider;
