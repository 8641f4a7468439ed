import type { ReadContext } from "@citable/core";
import { type Container, damageOf, resolveHref } from "./container.js";
import { findAll, readXml } from "./xml.js";

const LIST = "META-INF/encryption.xml";
/** The IDPF's and Adobe's ways of scrambling a font, which protect no text. */
const FONT_OBFUSCATION = ["http://www.idpf.org/2008/embedding", "http://ns.adobe.com/pdf/enc#RC"];

/** The stored names of the files that DRM has encrypted. */
export async function encryptedFiles(
  container: Container,
  context: ReadContext,
): Promise<Set<string | undefined>> {
  if (!container.find(LIST)) return new Set();
  try {
    const root = await readXml(await container.open(LIST), context);
    return new Set(
      findAll(root, "encrypteddata")
        .filter(
          (data) =>
            !FONT_OBFUSCATION.includes(findAll(data, "encryptionmethod")[0]?.attributes.Algorithm ?? ""),
        )
        .flatMap((data) => findAll(data, "cipherreference"))
        .flatMap(({ attributes }) => container.find(resolveHref("", attributes.URI ?? "").path) ?? []),
    );
  } catch (error) {
    context.warn("damaged_part", `${damageOf(error)} Chapters are read as if none were encrypted.`);
    return new Set();
  }
}
