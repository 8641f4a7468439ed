import { ReaderError } from "@citable/core";
import { SaxesParser } from "saxes";
import { PrefixScopes } from "./prefix-scopes.js";

/** Far above real documents, and low enough that readers may recurse over a tree. */
const MAX_DEPTH = 600;
/** The parser holds one text or tag whole. Base64 pictures inside XML stay well below this. */
const MAX_TOKEN_CHARS = 128 * 2 ** 20;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Receives a part's XML in order. Names have the prefixes of `namespaces.ts`. */
export interface XmlListener {
  open(name: string, attributes: Attributes): void;
  close(name: string): void;
  text(text: string): void;
}

/** Parses a part, pausing after each piece of input so that the caller can pass on what its listener gathered. */
export async function* parseEvents(
  part: string,
  pieces: AsyncIterable<Uint8Array>,
  listener: XmlListener,
): AsyncIterable<void> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const scopes = new PrefixScopes();
  let depth = 0;
  let charsSinceEvent = 0;
  let fault: Error | undefined;

  parser.on("attribute", ({ name, value }) => {
    if (name.startsWith("xmlns")) scopes.declare(name, value, depth + 1);
  });
  parser.on("opentag", (tag) => {
    charsSinceEvent = 0;
    if (++depth > MAX_DEPTH) throw overLimit(part, `nests more than ${MAX_DEPTH} elements deep`);
    if (!fault) listener.open(scopes.name(tag.name), scopes.attributes(tag.attributes));
  });
  parser.on("closetag", (tag) => {
    if (!fault) listener.close(scopes.name(tag.name));
    scopes.leave(depth--);
  });
  const onText = (text: string) => {
    if (!fault) listener.text(text);
  };
  parser.on("text", onText);
  parser.on("cdata", onText);
  parser.on("error", (error) => {
    if (!isHarmless(error)) fault ??= error;
  });

  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const piece of pieces) {
    decoder ??= new TextDecoder(encodingOf(piece));
    const text = decoder.decode(piece, { stream: true });
    charsSinceEvent += text.length;
    if (charsSinceEvent > MAX_TOKEN_CHARS) throw overLimit(part, "holds a single text of over 128 MB");
    parser.write(text);
    yield;
    if (fault) break;
  }
  if (!fault) parser.close();
  if (fault) {
    throw new ReaderError("corrupt", `The part ${part} is not well-formed XML: ${fault.message}`, {
      cause: fault,
    });
  }
}

/** Faults that generators commit and that leave the structure sound. The text is kept as written. */
function isHarmless(error: Error): boolean {
  return /disallowed character\.|malformed character entity|undefined entity|XML declaration must be|duplicate attribute|"]]>" is disallowed/.test(
    error.message,
  );
}

/** Parts are UTF-8 or UTF-16 (ECMA-376 part 2, 6.2.5). */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || (first === 0x3c && second === 0)) return "utf-16le";
  if (first === 0xfe || (first === 0 && second === 0x3c)) return "utf-16be";
  return "utf-8";
}

export function overLimit(part: string, what: string): ReaderError {
  return new ReaderError("limit_exceeded", `The part ${part} ${what}, which no real document does.`);
}
