import { MalformedXml } from "./faults.js";

/** UTF-8 input in three forms. `latin1` has a character for each byte, to search and to cut ASCII from. */
export interface Input {
  readonly bytes: Buffer;
  readonly view: DataView;
  readonly latin1: string;
}

/** V8 copies a slice up to this length. A longer one would keep the whole input alive. */
const LONGEST_COPIED_SLICE = 12;
const AMPERSAND = 0x26;
const NAME = /^[A-Za-z_:\u00c0-\uffff][\w:.\u00b7\u00c0-\uffff-]*$/;
const ENTITIES = new Map([
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
]);

/** Whether this can name an element, an attribute or an entity (XML 1.0, 2.3). Lenient beyond Latin-1. */
export function isName(name: string): boolean {
  return NAME.test(name);
}

/** Whether a byte is white space in XML's sense. */
export function isSpace(byte: number | undefined): boolean {
  return byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;
}

/** The text between two tags. */
export function textAt(input: Input, start: number, end: number): string {
  if (isShortAndPlain(input.bytes, start, end)) return input.latin1.slice(start, end);
  return resolveReferences(literalAt(input, start, end));
}

/** An attribute's value, in which tabs and line ends count as spaces (3.3.3). */
export function valueAt(input: Input, start: number, end: number): string {
  if (isShortAndPlain(input.bytes, start, end)) return input.latin1.slice(start, end);
  return resolveReferences(input.bytes.toString("utf8", start, end).replace(/\r\n|[\t\n\r]/g, " "));
}

/** Text as written, but for its line ends (2.11). */
export function literalAt({ bytes }: Input, start: number, end: number): string {
  const text = bytes.toString("utf8", start, end);
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}

function isShortAndPlain(bytes: Uint8Array, start: number, end: number): boolean {
  if (end - start > LONGEST_COPIED_SLICE) return false;
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (byte < 0x20 || byte > 0x7f || byte === AMPERSAND) return false;
  }
  return true;
}

function resolveReferences(text: string): string {
  return text.includes("&") ? text.replace(/&(?:([^&;]*);)?/g, resolve) : text;
}

/** Generators refer to entities and characters that XML lacks. Those stay as written. */
function resolve(written: string, name = ""): string {
  if (!name.startsWith("#")) {
    if (!isName(name)) throw new MalformedXml("an & begins no reference");
    return ENTITIES.get(name) ?? written;
  }
  const code = /^#(?:\d+|x[\dA-Fa-f]+)$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
  return isCharacter(code) ? String.fromCodePoint(code) : written;
}

function isCharacter(code: number): boolean {
  if (code < 0xd800) return code >= 0x20 || isSpace(code);
  return code >= 0xe000 && code <= 0x10ffff && code !== 0xfffe && code !== 0xffff;
}
