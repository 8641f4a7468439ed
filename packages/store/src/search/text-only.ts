import type { Warning } from "@citable/core";
import { StoreError } from "../errors.js";

/** The embedder is down, busy or late, and full text could stand in. */
export class NoVectors extends StoreError {
  /** What to tell whoever gets the full-text hits. */
  readonly warning: Warning;

  constructor(reason: string, options?: { cause?: unknown }) {
    super("model_failed", reason, options);
    this.warning = { code: "text_only", message: `Searched by full text only. ${reason}` };
  }
}
