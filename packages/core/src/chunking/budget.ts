import { ReaderError } from "../errors.js";
import type { ResolvedOptions } from "../options/options.js";
import type { Rendering } from "../render/block.js";
import { estimateTokens } from "../tokens.js";
import type { Warning } from "../warnings.js";
import { countWords } from "./words.js";

/** How much room something takes. Tokens are counted only under `maxTokens`, and words only for a window of words. */
export interface Size {
  chars: number;
  tokens: number;
  words?: number;
}

/** The size limits of a chunk. */
export class Budget {
  /** Whether blocks that are normally kept whole are split to fit. */
  readonly isHard: boolean;
  readonly maxChars: number;
  readonly maxTableRows: number;
  readonly #maxTokens: number | undefined;
  readonly #maxWords: number;
  readonly #countTokens: (text: string) => number;

  constructor(options: ResolvedOptions) {
    this.isHard = options.oversize === "split" || options.maxTokens !== undefined;
    this.maxChars = options.maxChars;
    this.maxTableRows = options.maxTableRows;
    this.#maxTokens = options.maxTokens;
    const { chunking } = options;
    this.#maxWords = chunking.strategy === "fixed" && chunking.unit === "words" ? chunking.size : Infinity;
    this.#countTokens = options.countTokens ?? estimateTokens;
  }

  sizeOf({ markdown, text }: Rendering): Size {
    const chars = Math.max(markdown.length, text.length);
    const tokens = this.#tokensIn(markdown);
    return this.#maxWords === Infinity ? { chars, tokens } : { chars, tokens, words: countWords(text) };
  }

  #tokensIn(markdown: string): number {
    if (this.#maxTokens === undefined) return 0;
    const tokens = this.#countTokens(markdown);
    if (typeof tokens === "number" && tokens >= 0) return tokens;
    throw new ReaderError(
      "invalid_option",
      `The option countTokens must return a number, not ${typeof tokens === "number" ? tokens : `a value of type ${typeof tokens}`}.`,
    );
  }

  /** The share of a chunk that this size fills: over 1 does not fit. */
  load({ chars, tokens, words = 0 }: Size): number {
    return Math.max(chars / this.maxChars, tokens / (this.#maxTokens ?? Infinity), words / this.#maxWords);
  }

  loadOf(rendering: Rendering): number {
    return this.load(this.sizeOf(rendering));
  }

  /** For a chunk of a size that does not fit. */
  oversizeWarning(size: Size): Warning {
    const remedy = this.isHard ? "It cannot be split further." : 'Set oversize to "split" to cut it.';
    const message = `A block was kept whole, which makes this chunk ${this.#excess(size)}. ${remedy}`;
    return { code: "oversize_block", message };
  }

  #excess({ chars, tokens, words = 0 }: Size): string {
    if (words > this.#maxWords) return `${words} words, over the size (${this.#maxWords})`;
    return chars > this.maxChars
      ? `${chars} characters, over maxChars (${this.maxChars})`
      : `${tokens} tokens, over maxTokens (${this.#maxTokens})`;
  }
}
