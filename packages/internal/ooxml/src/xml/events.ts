import { ReaderError } from "@citable/core";
import { MalformedXml } from "./faults.js";
import type { XmlListener } from "./listener.js";
import { Scanner } from "./scanner.js";
import { toUtf8 } from "./utf8.js";

/** Parses a part, pausing after each piece of input so that the caller can pass on what its listener gathered. */
export async function* parseEvents(
  part: string,
  pieces: AsyncIterable<Uint8Array>,
  listener: XmlListener,
): AsyncIterable<void> {
  const scanner = new Scanner(part, listener);
  const convert = toUtf8();
  try {
    for await (const piece of pieces) {
      scanner.write(convert(piece));
      yield;
    }
    if (scanner.isBehind) {
      scanner.catchUp();
      yield;
    }
    scanner.end();
  } catch (error) {
    if (!(error instanceof MalformedXml)) throw error;
    // What came before the fault is still passed on.
    yield;
    throw new ReaderError("corrupt", `The part ${part} is not well-formed XML: ${error.message}.`, {
      cause: error,
    });
  }
}
