import type { OcrResult, OcrWord } from "../provider.js";

const isConfidence = (value: unknown) => typeof value === "number" && value >= 0 && value <= 1;

function isWord(word: OcrWord | undefined): boolean {
  const { x, y, width = -1, height = -1 } = word?.box ?? {};
  const isBox = [x, y, width, height].every(Number.isFinite) && width >= 0 && height >= 0;
  return typeof word?.text === "string" && isConfidence(word.confidence) && isBox;
}

/** The result, if it has the form that a provider must give. */
export function checkResult(result: OcrResult | undefined): OcrResult {
  if (result?.type === "text" && typeof result.text === "string" && isConfidence(result.confidence ?? 1))
    return result;
  const isWords =
    result?.type === "words" &&
    Array.isArray(result.lines) &&
    result.lines.every((line) => Array.isArray(line?.words) && line.words.every(isWord));
  if (isWords) return result;
  throw new Error("Its result is neither text nor lines of words with boxes and confidences from 0 to 1.");
}
