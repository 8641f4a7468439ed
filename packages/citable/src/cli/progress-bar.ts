import { tell } from "./output.js";

const REDRAW_MS = 80;
const BAR_CELLS = 24;
const CLEAR_LINE = "\r\x1b[2K";

/** There is one stderr, so any bar clears what another drew. */
let drawnAt: number | undefined;

/** One line on stderr that shows how far a folder read has come. It draws only on a terminal. */
export class ProgressBar {
  readonly isShown: boolean;

  constructor(quiet: boolean) {
    this.isShown = !quiet && process.stderr.isTTY === true && process.env.TERM !== "dumb";
  }

  draw(done: number, total: number, path: string): void {
    if (!this.isShown || (drawnAt !== undefined && performance.now() - drawnAt < REDRAW_MS)) return;
    drawnAt = performance.now();
    const filled = Math.min(BAR_CELLS, Math.round((BAR_CELLS * done) / Math.max(1, total)));
    const line = `${"█".repeat(filled)}${"░".repeat(BAR_CELLS - filled)} ${done}/${total} ${path}`;
    // Wrapping is off while it is drawn, so that a long name cannot spill onto a line that is never cleared.
    tell(`${CLEAR_LINE}\x1b[?7l${line}\x1b[?7h`);
  }

  /** Call before anything else is written to the terminal. */
  clear(): void {
    if (drawnAt !== undefined) tell(CLEAR_LINE);
    drawnAt = undefined;
  }
}
