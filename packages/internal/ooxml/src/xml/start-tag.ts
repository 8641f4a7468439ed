import { ByteCache, hashOf } from "./byte-cache.js";
import { type Input, isName, isSpace, valueAt } from "./characters.js";
import { MalformedXml } from "./faults.js";
import type { Attributes } from "./listener.js";

const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const GREATER = 0x3e;

/** The name of an element or attribute, as written. */
export interface Name {
  readonly text: string;
  readonly bytes: Uint8Array;
  /** It is `xmlns` or has that prefix. */
  readonly declares: boolean;
}

/** A start tag, or an element written as one tag. */
export interface StartTag {
  readonly name: Name;
  readonly attributes: Attributes;
  readonly isEmpty: boolean;
  /** It declares a namespace. */
  readonly declares: boolean;
  /** In bytes, with both brackets. */
  readonly length: number;
}

// Most tags of an Office part repeat an earlier one to the byte, and so are not parsed again.
const tags = new ByteCache<StartTag>();
const names = new ByteCache<Name>();

/** The tag whose `<` is at `start`. Undefined when the input ends inside it. */
export function startTagAt(input: Input, start: number): StartTag | undefined {
  const end = input.latin1.indexOf(">", start);
  if (end < 0) return undefined;
  const hash = hashOf(input.view, start + 1, end);
  const known = tags.get(input.view, start + 1, end, hash);
  if (known !== undefined) return known;
  const tag = parseTag(input, start);
  // A tag with a `>` in one of its values is longer than this key.
  if (tag?.length === end + 1 - start) tags.offer(input.view, start + 1, end, hash, tag);
  return tag;
}

/** Of two attributes with one name, the last counts. */
function parseTag(input: Input, start: number): StartTag | undefined {
  const { bytes } = input;
  const name = nameAt(input, start + 1);
  if (name === undefined) return undefined;
  const attributes: Record<string, string> = {};
  let declares = false;
  for (let at = start + 1 + name.bytes.length; ; ) {
    const next = afterSpace(bytes, at);
    const isEmpty = next < bytes.length && bytes[next] === SLASH;
    const close = isEmpty ? next + 1 : next;
    if (close >= bytes.length) return undefined;
    if (bytes[close] === GREATER) return { name, attributes, isEmpty, declares, length: close + 1 - start };
    const key = nameAt(input, next);
    if (key === undefined) return undefined;
    const equals = afterSpace(bytes, next + key.bytes.length);
    const opening = afterSpace(bytes, equals + 1);
    if (opening >= bytes.length) return undefined;
    const quote = bytes[opening];
    if (next === at || bytes[equals] !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE))
      throw new MalformedXml(`the attribute ${key.text} of <${name.text}> is malformed`);
    at = opening + 1;
    while (at < bytes.length && bytes[at] !== quote) at++;
    if (at === bytes.length) return undefined;
    attributes[key.text] = valueAt(input, opening + 1, at++);
    if (key.declares) declares = true;
  }
}

/** The first position from `start` that holds no white space. */
export function afterSpace(bytes: Uint8Array, start: number): number {
  let at = start;
  while (at < bytes.length && isSpace(bytes[at])) at++;
  return at;
}

function nameAt(input: Input, start: number): Name | undefined {
  const { bytes, view } = input;
  for (let end = start; end < bytes.length; end++) {
    const byte = bytes[end] ?? 0;
    if (byte > GREATER || (byte > 0x20 && byte < EQUALS && byte !== SLASH)) continue;
    const hash = hashOf(view, start, end);
    return names.get(view, start, end, hash) ?? newName(input, start, end, hash);
  }
  return undefined;
}

function newName({ bytes, view }: Input, start: number, end: number, hash: number): Name {
  const written = bytes.toString("utf8", start, end);
  if (!isName(written)) throw new MalformedXml("a tag holds something that is not a name");
  // V8 interns property keys, and compares interned strings by address.
  const text = Object.keys({ [written]: true })[0] ?? written;
  const declares = text === "xmlns" || text.startsWith("xmlns:");
  const name = { text, bytes: new Uint8Array(bytes.subarray(start, end)), declares };
  names.offer(view, start, end, hash, name);
  return name;
}
