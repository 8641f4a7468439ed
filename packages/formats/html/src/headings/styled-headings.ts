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
  readonly #judged: Found[] = [];

  /** Takes the next blocks, and gives those that have been judged. */
  add(all: readonly Found[]): Found[] {
    for (const found of all) this.#take(isLinkToContents(found) ? { ...found, margin: "pageHeader" } : found);
    return this.#judged.splice(0);
  }

  end(): Found[] {
    this.#releaseAll();
    return this.#judged.splice(0);
  }

  #take(found: Found): void {
    const window = this.#window;
    if (!window) return void this.#judged.push(found);
    const lines = linesOf(found);
    if (lines[0]?.kind === "heading" && lines[0].text !== "" && ++this.#declared > MOST_STRAYS) {
      if (this.#judge) this.#releaseAll();
      else this.#giveUp(window);
      return void this.#judged.push(found);
    }
    for (const line of lines) window.push(line);
    while (this.#window && window.isFull) this.#release(window);
  }

  #releaseAll(): void {
    while (this.#window?.nearest) this.#release(this.#window);
    this.#window = undefined;
  }

  #release(window: Window): void {
    this.#judge ??= this.#judgeFor(window);
    if (!this.#judge) return void this.#giveUp(window);
    const line = window.shift();
    if (!line) return;
    const found = this.#judge.judge(line);
    const staysWhole = line.whole && found.block.type !== "heading";
    if (staysWhole) this.#judge.judge(window.shift() ?? line);
    this.#judged.push((staysWhole && line.whole) || found);
  }

  #giveUp(window: Window): void {
    this.#window = undefined;
    const lines = window.all.filter((_, at, all) => !all[at - 1]?.whole);
    for (const line of lines) this.#judged.push(line.whole ?? line.found);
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
