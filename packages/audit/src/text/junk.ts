import { isData, type Layout } from "./layout.js";

/** Signs that words, rules, leaders and formulas seldom put side by side. */
const ODD = /[@#$%^&*~|!?;¬¦§¤¢£¥©®°±¶■□]/g;
const ODDEST = /[@#$%^&~¬¦§¤■□]/g;
/** Glyphs that a PDF library could not map, and the strokes that OCR makes of a ruled line. */
const UNREAD_GLYPHS = /(?:\(cid:\d+\)\s?){3}|(?=[Il1|]{0,9}l)(?=[Il1|]{0,9}[I1|])[Il1|]{10}/;
const CODE_OR_LINK = /`[^`]{1,400}`|\b(?:https?:\/\/|www\.)\S+/g;

const distinct = (run: string, signs: RegExp) => new Set(run.match(signs)).size;

/** Makes a function that finds a run of at least `least` signs that mean nothing, outside tables and code. */
export function junkFinder(
  least: number,
): (layout: Layout, markdown: string | undefined) => string | undefined {
  const runs = new RegExp(`(?:[!-/:-@[-\`{-~¡-©«-±¶■□] ?){${least},${least + 200}}`, "g");
  const isJunk = (run: string) =>
    run.trimEnd().includes(" ")
      ? distinct(run, ODD) >= 6
      : distinct(run, ODD) >= 4 || (distinct(run, ODDEST) >= 2 && (run.match(ODDEST)?.length ?? 0) >= least);
  return ({ lines, form }, markdown) => {
    for (const { text, kind } of lines) {
      const glyphs = UNREAD_GLYPHS.exec(text)?.[0];
      if (glyphs) return glyphs;
      // Junk often holds a brace or a bar, so one line of it is not taken for code on its own word.
      const isExcused =
        form === "data" ? lines.length > 1 || /[a-z]{2}.*[=(:"]/.test(text.slice(0, 200)) : isData(kind);
      if (isExcused || text.search(runs) < 0) continue;
      const run = text.replace(CODE_OR_LINK, " x ").match(runs)?.find(isJunk);
      if (run && !isInCode(run.trim(), markdown)) return run;
    }
    return undefined;
  };
}

const isInCode = (run: string, markdown = "") =>
  markdown.split(/`+/).some((part, at) => at % 2 === 1 && part.includes(run));
