import { constants, inflateSync } from "node:zlib";
import type { OpenFile } from "./file.js";
import { entryOf, readPageSource } from "./page-source.js";

const KEY = "/UserUnit";
/** What follows the key where a page has the usual unit, which some programs write out. */
const USUAL_UNIT = /^\s+1(?:\.0*)?\s*[/>]/;
const VALUE_BYTES = 24;
/** No more of a file's packed objects are unpacked than this many times its size, nor more of one stream than this. */
const MOST_GROWTH = 30;
const LARGEST_STREAM = 2 ** 24;
/** The standard sets no limit, and Acrobat this one. */
const LARGEST_UNIT = 75_000;

/** Whether any page of a file may have a unit other than the point. Hardly any has, and asking a page is slow. */
export function mayHaveUserUnits(file: Buffer): boolean {
  if (namesUnit(file)) return true;
  let allowed = file.length * MOST_GROWTH;
  for (let at = file.indexOf("/ObjStm"); at >= 0 && allowed > 0; at = file.indexOf("/ObjStm", at)) {
    const keyword = file.indexOf("stream", at);
    at = keyword < 0 ? -1 : file.indexOf("endstream", keyword);
    if (at < 0) break;
    const objects = unpacked(file.subarray(file.indexOf("\n", keyword) + 1, at));
    if (objects && namesUnit(objects)) return true;
    allowed -= objects?.length ?? LARGEST_STREAM;
  }
  return false;
}

/** The points in one unit of a page's own space (ISO 32000-1, 14.11.2 and table 30), which PDFium takes for 1. */
export function readUserUnit(file: OpenFile, index: number): number {
  if (!file.hasUserUnits) return 1;
  const source = readPageSource(file, index);
  const page = [...source.values()].find((object) => object.includes(KEY)) ?? "";
  const unit = Number(entryOf(source, page, KEY.slice(1)));
  return unit > 0 && unit <= LARGEST_UNIT ? unit : 1;
}

function namesUnit(bytes: Buffer): boolean {
  for (let at = bytes.indexOf(KEY); at >= 0; at = bytes.indexOf(KEY, at + 1)) {
    if (!USUAL_UNIT.test(bytes.toString("latin1", at + KEY.length, at + KEY.length + VALUE_BYTES)))
      return true;
  }
  return false;
}

/** Undefined for a stream that is encrypted, damaged or too large. */
function unpacked(stream: Buffer): Buffer | undefined {
  try {
    return inflateSync(stream, { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: LARGEST_STREAM });
  } catch {
    return undefined;
  }
}
