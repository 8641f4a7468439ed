import { ReaderError } from "@citable/core";
import { CompoundFile } from "@citable/core/internal";
import type { OfficePackage } from "../package/office-package.js";
import { children } from "../xml/element.js";
import type { TickBox } from "./tick-box.js";

const KINDS = new Map<string | undefined, TickBox["kind"]>([
  ["{8BD21D40-EC42-11CE-9E0D-00AA006002F3}", "check"],
  ["{8BD21D50-EC42-11CE-9E0D-00AA006002F3}", "option"],
]);
const CLASS_ID_BYTES = 16;
/** The bytes that each property takes, by its bit in the mask ([MS-OFORMS] 2.2.5.2 and 2.2.5.3). */
const PROPERTY_BYTES = [
  4, 4, 4, 4, 1, 1, 1, 1, 0, 2, 4, 2, 2, 2, 2, 2, 1, 1, 1, 0, 1, 1, 4, 4, 4, 4, 4, 2, 2, 2, 0, 0, 4,
];
const [SIZE_BIT, VALUE_BIT, CAPTION_BIT] = [8, 22, 23];
/** Set in a string's length when each character takes one byte. */
const COMPRESSED = 0x8000_0000;

/** The ActiveX control in `part` if it is a check box or an option button. Throws `corrupt` if it is cut short. */
export async function readActiveXBox(file: OfficePackage, part: string): Promise<TickBox | undefined> {
  const root = await file.tree(part);
  const kind = KINDS.get(root.attributes["ax:classid"]?.toUpperCase());
  if (!kind) return undefined;
  const binary = (await file.relationships(part)).get(root.attributes["r:id"]);
  const inBag = (name: string) =>
    children(root, "ax:ocxPr").find(({ attributes }) => attributes["ax:name"] === name)?.attributes[
      "ax:value"
    ];
  const [value, caption = ""] = binary
    ? storedProperties(await contentsOf(await file.bytes(binary.target), root.attributes["ax:persistence"]))
    : [inBag("Value"), inBag("Caption")];
  return { kind, state: value === "1" ? "on" : "off", caption };
}

async function contentsOf(bytes: Uint8Array, persistence: string | undefined): Promise<Buffer> {
  if (persistence !== "persistStorage") return Buffer.from(bytes.subarray(CLASS_ID_BYTES));
  const read = async (position: number, length: number) => bytes.subarray(position, position + length);
  return (await CompoundFile.open({ size: bytes.length, read })).read("contents");
}

/** The value and caption of a MorphData control ([MS-OFORMS] 2.2.5.1): fixed fields first, then the strings. */
function storedProperties(bytes: Buffer): string[] {
  const need = (end: number) => {
    if (end > bytes.length) throw new ReaderError("corrupt", "Its properties are cut short.");
  };
  const aligned = (at: number, to: number) => Math.ceil(at / to) * to;
  let at = 12;
  need(at);
  const has = (bit: number) => (bytes.readUInt8(4 + (bit >> 3)) >> (bit & 7)) & 1;
  const lengths = new Map<number, number>();
  for (const [bit, size] of PROPERTY_BYTES.entries()) {
    if (size === 0 || !has(bit)) continue;
    at = aligned(at, size) + size;
    need(at);
    if (bit === VALUE_BIT || bit === CAPTION_BIT) lengths.set(bit, bytes.readUInt32LE(at - size));
  }
  at = aligned(at, 4) + (has(SIZE_BIT) ? 8 : 0);
  return [VALUE_BIT, CAPTION_BIT].map((bit) => {
    const length = lengths.get(bit) ?? 0;
    const [start, end] = [at, at + (length % COMPRESSED)];
    need(end);
    at = aligned(end, 4);
    return bytes.toString(length >= COMPRESSED ? "latin1" : "utf16le", start, end);
  });
}
