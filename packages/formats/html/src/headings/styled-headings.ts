import { plainText } from "@citable/core";
import { CONTENTS } from "@citable/core/internal";
import type { Found } from "../content/flow.js";
import { Judge } from "./judge.js";
import { type Line, linesOf } from "./lines.js";
import { bodyTypeOf, emphasisOf, isDivision, readsAsTitle } from "./looks.js";
import { Window } from "./window.js";

/** A page with more real headings than this has an outline of its own. */
const MOST_STRAYS = 2;
/** One heading-like line shows no habit. */
const FEWEST_HEADINGS = 2;
/** A real heading after the title counts as a slip only beside this many styled ones. */
const LOOKALIKES_PER_STRAY = 8;

/** Finds the headings of a page that only styles them. A page with an outline of `<h1>` to `<h6>` passes through. */
export class StyledHeadings {
  #window: Window | undefined = new Window();
  #judge: Judge | undefined;
  #declared = 0;

  *add(given: Found): Iterable<Found> {
    const found: Found = isLinkToContents(given) ? { ...given, margin: "pageHeader" } : given;
    const window = this.#window;
    if (!window) return yield found;
    const lines = linesOf(found);
    if (lines[0]?.kind === "heading" && lines[0].text !== "" && ++this.#declared > MOST_STRAYS) {
      yield* this.#judge ? this.end() : this.#giveUp(window);
      return yield found;
    }
    for (const line of lines) window.push(line);
    while (this.#window && window.isFull) yield* this.#release(window);
  }

  *end(): Iterable<Found> {
    while (this.#window?.nearest) yield* this.#release(this.#window);
    this.#window = undefined;
  }

  *#release(window: Window): Iterable<Found> {
    this.#judge ??= this.#judgeFor(window);
    if (!this.#judge) return yield* this.#giveUp(window);
    const line = window.shift();
    if (!line) return;
    const found = this.#judge.judge(line);
    const staysWhole = line.whole && found.block.type !== "heading";
    if (staysWhole) this.#judge.judge(window.shift() ?? line);
    yield (staysWhole && line.whole) || found;
  }

  #giveUp(window: Window): Found[] {
    this.#window = undefined;
    return window.all.filter((_, at, all) => !all[at - 1]?.whole).map((line) => line.whole ?? line.found);
  }

  #judgeFor(window: Window): Judge | undefined {
    const lines = window.all;
    const body = bodyTypeOf(lines);
    const isLookalike = (line: Line) =>
      !line.link && readsAsTitle(line, body) && (isDivision(line) || emphasisOf(line, body) !== undefined);
    const fewest = Math.max(FEWEST_HEADINGS, (this.#declared - 1) * LOOKALIKES_PER_STRAY);
    return lines.filter(isLookalike).length >= fewest ? new Judge(window, body) : undefined;
  }
}

/** Filings top each page with a link to their contents, which some write as an `<h5>`. */
function isLinkToContents({ block, after, isLink }: Found): boolean {
  if (after !== "pageBreak" || !isLink || (block.type !== "paragraph" && block.type !== "heading"))
    return false;
  return CONTENTS.test(plainText(block.content).trim());
}
