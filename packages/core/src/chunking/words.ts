import { UNSPACED_SCRIPTS } from "../language/unspaced-scripts.js";

const UNSPACED = UNSPACED_SCRIPTS.wordCount;

/** What stands between spaces. Chinese and Japanese have none, so each character counts, with its closing marks. */
export const WORD = new RegExp(String.raw`[${UNSPACED}][\p{M}\p{Po}\p{Pe}\p{Pf}]*|[^\s${UNSPACED}]+`, "gu");

export function countWords(text: string): number {
  return text.match(WORD)?.length ?? 0;
}
