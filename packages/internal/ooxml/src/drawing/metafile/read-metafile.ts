import { type Block, ReaderError } from "@citable/core";
import type { OfficePackage } from "../../package/office-package.js";
import type { Relationship } from "../../package/relationships.js";
import { linesOf } from "./drawn-text.js";
import { emfText, isEmf } from "./emf.js";
import { isWmf, wmfText } from "./wmf.js";

/**
 * The text of a picture that is an EMF or WMF drawing, and nothing for other pictures.
 * Pasted tables and diagrams, and the previews of embedded objects, are stored this way.
 */
export async function readMetafileText(
  file: OfficePackage,
  link: Relationship | undefined,
): Promise<Block[]> {
  if (!link || link.external || !/\.[ew]mf$/i.test(link.target)) return [];
  const lines = await file.orWarn("the text of a drawing", async () => {
    const stored = await file.bytes(link.target);
    const bytes = Buffer.from(stored.buffer, stored.byteOffset, stored.length);
    try {
      if (isEmf(bytes)) return linesOf(emfText(bytes));
      return isWmf(bytes) ? linesOf(wmfText(bytes)) : [];
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new ReaderError("corrupt", `The part ${link.target} holds a record that is cut short.`, {
        cause: error,
      });
    }
  });
  return lines?.length ? [{ type: "paragraph", content: lines.join("\n") }] : [];
}
