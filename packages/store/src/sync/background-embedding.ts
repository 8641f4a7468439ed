import type { Embedding } from "./destination.js";
import type { SyncEvent } from "./options.js";
import type { SyncedText } from "./sync-folder.js";

const nothing = (): Embedding => ({ embedded: 0, tokens: 0, pending: 0, warnings: [] });

/** A watch's embedding, one run at a time, which goes on while the watch syncs more text. */
export class BackgroundEmbedding {
  isRunning = false;
  /** Resolves when the latest run has ended, well or not. */
  ended: Promise<void> = Promise.resolve();
  #unreported = nothing();
  #failure: { error: unknown } | undefined;

  /** `tokensLeft` caps all runs together. */
  constructor(
    private tokensLeft: number | undefined,
    private readonly options: {
      signal: AbortSignal;
      dryRun?: boolean;
      onProgress?: (event: SyncEvent) => void;
    },
  ) {}

  start(text: SyncedText): void {
    const { signal, dryRun } = this.options;
    const { tokensLeft } = this;
    const onProgress = (event: SyncEvent) => {
      if (event.kind === "embedding" && tokensLeft !== undefined && !dryRun)
        this.tokensLeft = Math.max(0, tokensLeft - event.tokens);
      this.options.onProgress?.(event);
    };
    this.isRunning = true;
    this.ended = text
      .embed({ maxEmbeddingTokens: tokensLeft, signal, onProgress })
      .then(
        (run) => {
          const { embedded, tokens } = this.#unreported;
          this.#unreported = { ...run, embedded: embedded + run.embedded, tokens: tokens + run.tokens };
        },
        (error) => {
          this.#failure = { error };
        },
      )
      .then(() => {
        this.isRunning = false;
      });
  }

  /** What the runs that have ended since the last call embedded. */
  takeCounts(): Embedding {
    const counts = this.#unreported;
    this.#unreported = nothing();
    return counts;
  }

  /** Why the latest run failed, once. */
  takeFailure(): { error: unknown } | undefined {
    const failure = this.#failure;
    this.#failure = undefined;
    return failure;
  }
}
