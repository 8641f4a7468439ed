import { SENTENCE_ENDS } from "@citable/core/internal";
import type { Layout, Line } from "./layout.js";

/**
 * `closed`: a whole sentence, or no sentence at all. `label`: a few words, as a title has. `open`: a sentence's
 * worth of words with no full stop. `dangling`: it plainly goes on.
 */
export type Ending = "closed" | "label" | "open" | "dangling";

/** Titles and captions seldom have this many words, and sentences mostly do. */
const SENTENCE_WORDS = 9;
/** A line this long that has no full stop was wrapped, and is no title. */
const WRAPPED_CHARS = 50;
const TAIL_CHARS = 400;

/** Georgian is coded as lower case, and its sentences start with no capital. */
const LOWER_START =
  /^(?:[,;，、。]\s?\p{L}|(?!\p{Script=Georgian})\p{Ll}[\p{Ll}\p{M}'’-]*(?:[,;.!?)”"]{1,2}(?:\s|$)|\s))/u;
const CLOSED = new RegExp(SENTENCE_ENDS.auditedChunk, "u");
const NO_SENTENCE = /(?:[\p{Pe}\p{Pf}\p{So}"*_=—]|\uFE0F|(?:\/\/|www\.|@)\S{1,200})$/u;
const GOES_ON =
  /(?:[,，、،]|\p{Ll}-| (?:the|an?|of|to|and|or|that|which|with|for|from|by|in|is|are|was|were|its|their))$/u;
const EARLIER_SENTENCE = new RegExp(SENTENCE_ENDS.auditedProse, "u");
/** Thai and Lao end a sentence with a space and no mark. */
const UNPUNCTUATED_SCRIPT = /[\p{Script=Thai}\p{Script=Lao}]/u;

/** Whether the chunk opens with a word that continues a sentence. `iPhone`, `a.txt` and a lone label do not. */
export function startsInLowerCase({ lines: [first], form }: Layout): boolean {
  return form === "prose" && first?.kind === "prose" && LOWER_START.test(first.text.trimStart().slice(0, 80));
}

export function endingOf({ lines, form }: Layout): Ending {
  const last = lines.at(-1);
  if (form !== "prose" || last?.kind !== "prose") return "closed";
  const tail = lastParagraph(last, lines.at(-2));
  if (CLOSED.test(tail.slice(-60)) || NO_SENTENCE.test(tail) || UNPUNCTUATED_SCRIPT.test(tail))
    return "closed";
  if (GOES_ON.test(tail.slice(-10)) || EARLIER_SENTENCE.test(tail)) return "dangling";
  const lowerCaseWords = tail.match(/(?:^| )(?!\p{Script=Georgian})\p{Ll}/gu)?.length ?? 0;
  const words = tail.split(" ").length;
  return words >= SENTENCE_WORDS && lowerCaseWords * 2 > words ? "open" : "label";
}

/** The last line, with the one before it where that was wrapped. */
function lastParagraph(last: Line, before: Line | undefined): string {
  const isWrapped =
    !last.opensBlock &&
    before?.kind === "prose" &&
    before.text.length >= WRAPPED_CHARS &&
    /^\s*\p{Ll}/u.test(last.text);
  return (isWrapped ? `${before.text} ${last.text}` : last.text).trim().slice(-TAIL_CHARS);
}
