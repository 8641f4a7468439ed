import type { Warning } from "@citable/core";
import { StoreError, type StoreErrorCode } from "../errors.js";

/** A search cannot use vectors for now, and full text could stand in. */
export class NoVectors extends StoreError {
  /** What to tell whoever gets the full-text hits. */
  readonly warning: Warning;

  constructor(code: StoreErrorCode, reason: string, options?: { cause?: unknown }) {
    super(code, reason, options);
    this.warning = { code: "text_only", message: `Searched by full text only. ${reason}` };
  }
}
