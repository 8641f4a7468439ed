import type { Source } from "../handler.js";
import { readBuffer } from "../input/read-buffer.js";
import { hasIso2022Mark, withoutIso2022Text } from "../text/iso-2022-marks.js";
import { isUtf8Prefix, unicodeEncodingOf } from "../text/unicode.js";
import { sniffZip } from "./containers.js";
import { CONTENT, type ContentType } from "./content-types.js";
import { sniffCompoundFile } from "./sniff-compound-file.js";

const HEAD_BYTES = 4096;

const SIGNATURES: readonly (readonly [string, ContentType])[] = [
  ["\x89PNG\r\n", CONTENT.png],
  ["\xff\xd8\xff", CONTENT.jpeg],
  ["GIF87a", CONTENT.gif],
  ["GIF89a", CONTENT.gif],
  ["II*\0", CONTENT.tiff],
  ["MM\0*", CONTENT.tiff],
  ["II+\0", CONTENT.tiff],
  ["MM\0+", CONTENT.tiff],
  ["\x1f\x8b\x08", CONTENT.gzip],
];

/** What the source's bytes are, whatever its name. */
export async function sniff(source: Source): Promise<ContentType> {
  const head = await readBuffer(source, 0, HEAD_BYTES);
  const start = head.toString("latin1");
  if (start.startsWith("PK\x03\x04") || start.startsWith("PK\x05\x06")) return sniffZip(source, head);
  if (start.startsWith("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")) return sniffCompoundFile(source, head);
  // A PDF's header may follow junk, but then prose that quotes it must not pass for one.
  if (/^(\xef\xbb\xbf)?\s*%PDF-\d|^.{0,1024}%PDF-\d\.\d\s+%[\x80-\xff]{4}/s.test(start)) return CONTENT.pdf;
  const signature = SIGNATURES.find(([bytes]) => start.startsWith(bytes));
  if (signature) return signature[1];
  if (unicodeEncodingOf(head)) return sniffText(start.replace(/^[\0\xbb\xbf\xef\xfe\xff]+|\0/g, ""));
  const text = hasIso2022Mark(start) ? withoutIso2022Text(start) : start;
  return isBinary(Buffer.from(text, "latin1")) ? CONTENT.binary : sniffText(text);
}

/** A ninth of random bytes are control codes. Text may hold a few, and a short valid text may hold any. */
function isBinary(head: Buffer): boolean {
  let controls = 0;
  for (const byte of head) if (byte < 9 || (byte > 13 && byte < 32 && byte !== 27)) controls++;
  const share = controls / head.length;
  return isUtf8Prefix(head) ? share > 0.3 && controls > 7 : share > 0.04 && controls > 1;
}

function sniffText(start: string): ContentType {
  const text = start.trimStart();
  if (text.startsWith("{\\rtf")) return CONTENT.rtf;
  if (/^<(?:!doctype html|html|head|body|table|meta)[\s>]|^<[!?][\s\S]*<html[\s>]/i.test(text))
    return CONTENT.html;
  if (text.startsWith("<?xml")) return CONTENT.xml;
  if (/^(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(text)) return CONTENT.json;
  const lines = text.split(/\r\n?|\n/, 21);
  if (start.length >= HEAD_BYTES / 4 && lines.length > 2) lines.pop();
  const filled = lines.filter(Boolean);
  if (isDelimited(filled, "\t")) return CONTENT.tsv;
  return filled.length > 2 && (isDelimited(filled, ",") || isDelimited(filled, ";"))
    ? CONTENT.csv
    : CONTENT.plain;
}

function isDelimited(lines: readonly string[], delimiter: string): boolean {
  const counts = lines.map((line) => line.replace(/"[^"]*"/g, "").split(delimiter).length);
  return counts.length > 1 && counts.every((count) => count > 1 && count === counts[0]);
}
