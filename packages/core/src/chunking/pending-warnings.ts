import type { WarningBlock } from "../blocks.js";
import type { Warning } from "../warnings.js";
import { type Draft, warningDraft } from "./draft.js";

/** A unit or an atom: whatever brings warnings into the chunk that it becomes part of. */
export interface WarningCarrier {
  warnings?: readonly Warning[];
  /** Warning chunks to follow the first chunk that holds it. */
  after?: WarningBlock[];
}

/** Warnings that wait for the text that they concern. Every strategy places warnings by these rules. */
export class PendingWarnings {
  readonly #waiting: Warning[] = [];

  add(warnings: readonly Warning[] | undefined): void {
    if (warnings) this.#waiting.push(...warnings);
  }

  /** Puts them on the next piece of text, before its own. */
  giveTo(next: WarningCarrier): void {
    if (this.#waiting.length > 0) next.warnings = [...this.#waiting.splice(0), ...(next.warnings ?? [])];
  }

  /** Where no text follows, they go on the last piece still held. With none, they are given as chunks of their own. */
  end(last: WarningCarrier | undefined): Draft[] {
    const waiting = this.#waiting.splice(0);
    if (!last) return waiting.map(warningDraft);
    last.warnings = [...(last.warnings ?? []), ...waiting];
    return [];
  }
}

/** A warning block cuts no text: its chunk follows that of the last piece still held. With none, it is given at once. */
export function placeWarningBlock(block: WarningBlock, last: WarningCarrier | undefined): Draft[] {
  if (!last) return [warningDraft(block)];
  last.after ??= [];
  last.after.push(block);
  return [];
}
