import { type ArchiveEntry, listArchive } from "@citable/archive";
import type { ReadContext } from "@citable/core";
import { openSource } from "../../file-source.js";
import { writeZip } from "../write-zip.js";

const TEXT_PART = /^ppt\/(slides|slideLayouts|slideMasters|notesSlides)\/[^/]+\.xml$/;
/** As LibreOffice writes the fields for the date, the time, the file's name and the user's. */
const LIVE_FIELD = /<a:fld [^<>]*type="(?:datetime|file|author)[^<>]*(?<!\/)>.*?<\/a:fld>/gs;

/** Copies a converted presentation without the fields that LibreOffice has just filled in. A .ppt stores no text for them. Gives the copy's path. */
export async function freezePptx(file: string, context: ReadContext): Promise<string> {
  async function* frozen(entry: ArchiveEntry): AsyncIterable<Uint8Array> {
    if (!TEXT_PART.test(entry.name)) return yield* entry.stream();
    yield Buffer.from((await entry.bytes()).toString().replace(LIVE_FIELD, ""));
  }
  const copy = `${file}.frozen`;
  const converted = await openSource(file, file);
  try {
    const entries = await listArchive(converted, context);
    await writeZip(
      copy,
      entries.map((entry) => ({ name: entry.name, pieces: () => frozen(entry) })),
    );
    return copy;
  } finally {
    await converted.close();
  }
}
