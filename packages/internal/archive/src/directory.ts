import type { Source } from "@citable/core";
import type yauzl from "yauzl";

const RECORD_SIGNATURE = Buffer.from("PK\x01\x02", "latin1");

/**
 * Every record of the central directory, however many the archive says it has. Without Zip64 the count has 16 bits,
 * and archivers such as the one in macOS let it wrap.
 */
export async function* directoryRecords(zip: yauzl.ZipFile, source: Source): AsyncIterable<yauzl.Entry> {
  const countNext = async () => {
    const next = await source.read(Number(zip.readEntryCursor), RECORD_SIGNATURE.length);
    if (RECORD_SIGNATURE.equals(next)) zip.entryCount++;
  };
  if (zip.entryCount === 0) await countNext();
  for await (const record of zip.eachEntry()) {
    yield record;
    if (zip.entriesRead === zip.entryCount) await countNext();
  }
}
