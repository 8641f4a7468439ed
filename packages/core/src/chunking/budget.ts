import { ReaderError } from "../errors.js";
import type { ResolvedOptions } from "../options/options.js";
import type { Rendering } from "../render/block.js";
import { estimateTokens } from "../tokens.js";

/** How much room something takes. Tokens are counted only under `maxTokens`. */
export interface Size {
  chars: number;
  tokens: number;
}

/** The size limits of a chunk. */
export class Budget {
  /** Whether blocks that are normally kept whole are split to fit. */
  readonly isHard: boolean;
  readonly maxChars: number;
  readonly maxTableRows: number;
  readonly #maxTokens: number | undefined;
  readonly #countTokens: (text: string) => number;

  constructor(options: ResolvedOptions) {
    this.isHard = options.oversize === "split" || options.maxTokens !== undefined;
    this.maxChars = options.maxChars;
    this.maxTableRows = options.maxTableRows;
    this.#maxTokens = options.maxTokens;
    this.#countTokens = options.countTokens ?? estimateTokens;
  }

  sizeOf({ markdown, text }: Rendering): Size {
    const chars = Math.max(markdown.length, text.length);
    if (this.#maxTokens === undefined) return { chars, tokens: 0 };
    const tokens = this.#countTokens(markdown);
    if (typeof tokens === "number" && tokens >= 0) return { chars, tokens };
    throw new ReaderError(
      "invalid_option",
      `The option countTokens must return a number, not ${typeof tokens === "number" ? tokens : `a value of type ${typeof tokens}`}.`,
    );
  }

  /** The share of a chunk that this size fills: over 1 does not fit. */
  load({ chars, tokens }: Size): number {
    return Math.max(chars / this.maxChars, tokens / (this.#maxTokens ?? Infinity));
  }

  loadOf(rendering: Rendering): number {
    return this.load(this.sizeOf(rendering));
  }

  /** Says which limit a size breaks. */
  excess({ chars, tokens }: Size): string {
    return chars > this.maxChars
      ? `${chars} characters, over maxChars (${this.maxChars})`
      : `${tokens} tokens, over maxTokens (${this.#maxTokens})`;
  }
}
