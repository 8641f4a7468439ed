import type { Block, Handler, InnerFile, ReadContext } from "@citable/core";
import { openSource } from "./file-source.js";

/** The blocks of a converted file, with their places, under the original's path. */
export async function* readOutput(
  file: string,
  path: string,
  handler: Handler,
  context: ReadContext,
): AsyncIterable<Block | InnerFile> {
  const source = await openSource(file, path);
  try {
    // The caller's `encoding` is about the original.
    yield* handler.read(source, { ...context, options: { ...context.options, encoding: undefined } });
  } finally {
    await source.close();
  }
}
