import { isUtf8 } from "node:buffer";
import { canonicalEncoding, decoderFor, isCodePage } from "./encodings.js";

/** A file's name as text. */
export interface FileName {
  name: string;
  /** The code page that it was read in, where that is a guess. */
  guessedEncoding?: string;
}

/**
 * Decodes names that one system wrote without saying how: as UTF-8 where they plainly are, and the others in one code
 * page, which is the caller's `encoding` or a guess from all of them together.
 */
export async function decodeFileNames(names: readonly Buffer[], encoding?: string): Promise<FileName[]> {
  const given = encoding === undefined ? undefined : canonicalEncoding(encoding);
  const chosen = given !== undefined && isCodePage(given) ? given : undefined;
  const legacy = names.filter((bytes) => !isUtf8(bytes));
  if (names.length === 0 || (legacy.length === 0 && !chosen))
    return names.map((bytes) => ({ name: bytes.toString() }));

  const { guessNameCodePage, isUtf8ByChance } = await import("./name-code-page.js");
  const codePage = guessNameCodePage(legacy, chosen);
  const guessedEncoding = codePage === chosen ? undefined : codePage;
  const decoded: FileName[] = [];
  for (const bytes of names) {
    const decoder = await decoderFor(codePage);
    const name = decoder.write(bytes) + decoder.end();
    const isLegacy = !isUtf8(bytes) || isUtf8ByChance(bytes.toString(), name, legacy.length > 0);
    decoded.push(isLegacy ? { name, guessedEncoding } : { name: bytes.toString() });
  }
  return decoded;
}
