import { links, type Parts } from "./open-package.js";

const padded = (bytes: Buffer) => Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
const longs = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);

/** The parts of an ActiveX check box named `box.xml` in `folder`, with a colour, a style, a size, a value and a caption. */
export function activeXCheckBox(folder: string, value: string, caption: string): Parts {
  const mask = [1, 6, 8, 22, 23, 31].reduce((sum, bit) => sum + 2 ** bit, 0);
  const fields = longs(mask, 0, 0xffffff, 4, 0x8000_0000 + value.length, caption.length * 2, 2000, 500);
  const strings = [Buffer.from(value, "latin1"), Buffer.from(caption, "utf16le")].map(padded);
  return {
    [`${folder}/box.xml`]:
      '<ax:ocx xmlns:ax="http://schemas.microsoft.com/office/2006/activeX" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" ax:classid="{8BD21D40-EC42-11CE-9E0D-00AA006002F3}" ax:persistence="persistStreamInit" r:id="bin"/>',
    [`${folder}/_rels/box.xml.rels`]: links(["bin", "activeXControlBinary", "box.bin"]),
    [`${folder}/box.bin`]: Buffer.concat([Buffer.alloc(16), Buffer.of(0, 2, 0, 0), fields, ...strings]),
  };
}
