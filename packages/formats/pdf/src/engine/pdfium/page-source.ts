import type { OpenFile } from "./file.js";

/** The dictionaries and arrays of some objects, as they are written, by object number. */
export type PageSource = ReadonlyMap<string, string>;

/** A string can hold no more than about twice this many bytes. */
const LARGEST_COPY = 2 ** 28;
const OBJECT_START = /(\d+) 0 obj\r\n/g;
const BODY_END = /stream\r\n|\r\nendobj/g;

/**
 * The objects that a page is made of, for the few entries that PDFium has no function to give. It is made to write the
 * page as a file of its own, in which nothing is encrypted or packed. That copies the page's pictures, so it is slow.
 */
export function readPageSource({ runtime, document }: OpenFile, index: number): PageSource {
  const { api } = runtime;
  const copy = api.FPDF_CreateNewDocument();
  const writer = api.PDFiumExt_OpenFileWriter();
  const isSaved =
    runtime.withString(String(index + 1), (range) => api.FPDF_ImportPages(copy, document, range, 0)) &&
    api.PDFiumExt_SaveAsCopy(copy, writer);
  const size = isSaved ? api.PDFiumExt_GetFileWriterSize(writer) : 0;
  const written = runtime.text((to, room) => {
    if (size > 0 && size <= room) api.PDFiumExt_GetFileWriterData(writer, to, size);
    return size <= LARGEST_COPY ? size : 0;
  }, "latin1");
  api.PDFiumExt_CloseFileWriter(writer);
  api.FPDF_CloseDocument(copy);
  return objectsIn(written);
}

/** The value of a dictionary's entry that is a number, an array of plain values or a reference, which is followed. */
export function entryOf(source: PageSource, dictionary: string, key: string): string | undefined {
  const found = new RegExp(String.raw`/${key}(?![\w#])\s*(?:(\d+) 0 R|(\[[^\]]*\]|[\d.+-]+))`).exec(
    dictionary,
  );
  return found?.[1] ? source.get(found[1]) : found?.[2];
}

function objectsIn(written: string): PageSource {
  const objects = new Map<string, string>();
  OBJECT_START.lastIndex = 0;
  for (let start = OBJECT_START.exec(written); start; start = OBJECT_START.exec(written)) {
    BODY_END.lastIndex = OBJECT_START.lastIndex;
    const end = BODY_END.exec(written);
    if (!end) break;
    const body = written.slice(OBJECT_START.lastIndex, end.index);
    objects.set(start[1] ?? "", body);
    const data = end[0].startsWith("stream") ? Number(/\/Length (\d+)(?! 0 R|\d)/.exec(body)?.[1] ?? 0) : 0;
    OBJECT_START.lastIndex = BODY_END.lastIndex + data;
  }
  return objects;
}
