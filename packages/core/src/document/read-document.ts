import type { FileRead } from "../read/file-read.js";
import { DocumentBuilder } from "./builder.js";
import type { ParsedDocument } from "./document.js";
import { sectionsOf } from "./sections.js";

export async function readDocument(read: FileRead): Promise<ParsedDocument> {
  const builder = new DocumentBuilder(read.writer.path);
  // With no chunks to yield, the first step is the whole read.
  await read.run({ chunks: false, document: builder }).next();
  const { path, kind, sourceId, sourceHash } = read.writer;
  const { blocks, markdown, warnings } = builder.finish();
  return {
    path,
    kind,
    sourceId,
    ...(sourceHash !== undefined && { sourceHash }),
    metadata: read.metadata,
    markdown,
    blocks,
    sections: sectionsOf(blocks),
    warnings,
    [Symbol.iterator]: () => blocks.values(),
  };
}
