import { isSpace } from "../baselines.js";
import { OBJECT_FORM } from "./graphics.js";
import type { Runtime } from "./runtime.js";

/** What a stretch of shapes stands for, whatever their font maps them to (`ActualText`, ISO 32000-1, 14.9.4). */
export interface Replacement {
  text: string;
}

const OBJECT_TEXT = 1;
const UTF16_MARK = 0xfeff;
const SPACE = 0x20;

/**
 * Whether a character is of a script whose shapes are seldom one to a character: combining marks, the scripts from
 * Hebrew to those of Southeast Asia, and the ideographic ones.
 */
export function isShaped(code: number): boolean {
  if (code < 0x590) return code >= 0x300 && code < 0x370;
  return code < 0x1d00 || (code >= 0x2e80 && code < 0xd800);
}

/**
 * The replacement of each text object that has one. They are taken off the loaded page, so that PDFium gives the shapes
 * themselves. It would put a replacement in the ink of its first shape alone, and repeat it or drop it for the others.
 */
export function takeReplacements(runtime: Runtime, page: number): Map<number, Replacement> {
  const { api } = runtime;
  const byMark = new Map<number, Replacement | undefined>();
  const replacements = new Map<number, Replacement>();
  const taken: [object: number, mark: number][] = [];
  const visit = (object: number, key: number): void => {
    const type = api.FPDFPageObj_GetType(object);
    if (type === OBJECT_FORM) {
      for (let at = 0, count = api.FPDFFormObj_CountObjects(object); at < count; at++)
        visit(api.FPDFFormObj_GetObject(object, at), key);
    }
    if (type !== OBJECT_TEXT) return;
    for (let at = 0, count = api.FPDFPageObj_CountMarks(object); at < count; at++) {
      const mark = api.FPDFPageObj_GetMark(object, at);
      if (!byMark.has(mark)) byMark.set(mark, readReplacement(runtime, mark, key));
      const replacement = byMark.get(mark);
      if (!replacement) continue;
      if (!replacements.has(object)) replacements.set(object, replacement);
      taken.push([object, mark]);
    }
  };
  runtime.withString("ActualText", (key) => {
    for (let at = 0, count = api.FPDFPage_CountObjects(page); at < count; at++)
      visit(api.FPDFPage_GetObject(page, at), key);
  });
  // Objects share their lists of marks, so none is changed until all are read.
  for (const [object, mark] of taken) api.FPDFPageObj_RemoveMark(object, mark);
  return replacements;
}

/** Whether a replacement is only white space. */
export function isBlank({ text }: Replacement): boolean {
  return [...text].every((character) => isSpace(character.charCodeAt(0)));
}

function readReplacement(runtime: Runtime, mark: number, key: number): Replacement | undefined {
  const bytes = runtime.blob((to, size) =>
    runtime.length((length) => runtime.api.FPDFPageObjMark_GetParamBlobValue(mark, key, to, size, length)),
  );
  const isUtf16 = bytes.length >= 2 && bytes.readUInt16BE() === UTF16_MARK;
  // Text in the other encodings is Latin, and is left to PDFium, which has their tables.
  if (!isUtf16 && !bytes.every((byte) => byte >= SPACE && byte < 0x7f)) return undefined;
  const text = new TextDecoder(isUtf16 ? "utf-16be" : "utf-8").decode(bytes).replace(/\p{Cc}/gu, " ");
  return text ? { text } : undefined;
}
