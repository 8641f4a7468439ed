import type { OfficePackage, XmlListener } from "@citable/ooxml";
import { type StoredText, StringItem } from "../values/string-item.js";

/** The workbook's string table (ECMA-376 part 1, 18.4). A damaged table gives the strings before the fault. */
export async function readSharedStrings(
  file: OfficePackage,
  part: string | undefined,
): Promise<StoredText[]> {
  const strings: StoredText[] = [];
  if (part === undefined) return strings;
  const item = new StringItem();
  const listener: XmlListener = {
    open: (name, attributes) => item.open(name, attributes),
    close: (name) => (name === "si" ? strings.push(item.take()) : item.close(name)),
    text: (text) => item.text(text),
  };
  await file.orWarn("all of the workbook's text", async () => {
    for await (const _ of file.events(part, listener)) file.context.throwIfAborted();
  });
  return strings;
}
