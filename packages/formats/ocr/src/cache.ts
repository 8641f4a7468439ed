import { createHash, randomUUID } from "node:crypto";
import { access, constants, mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { ReaderError } from "@citable/core";
import type { OcrImage, OcrProvider, OcrResult } from "./provider.js";
import { mendedResult, VISION_ID } from "./vision/answer.js";

/** Part of every key, so that entries of another layout are never found. */
const LAYOUT = 1;

/** Entries that version 0.1.0 wrote have no `isMended`. */
type Entry = OcrResult & { isMended?: true };

/** The provider, with its results kept in a folder: it is not called for an image that it has read before. */
export function cached(provider: OcrProvider, folder: string): OcrProvider {
  const root = resolve(folder);
  const unwritable = (cause: NodeJS.ErrnoException): never => {
    throw new ReaderError(
      "invalid_option",
      `The OCR cache folder ${folder} cannot be written (${cause.code}). Name a folder that can be, or use no cache.`,
      { cause },
    );
  };
  return {
    id: provider.id,
    version: provider.version,
    deterministic: provider.deterministic,
    async recognize(image, options) {
      options.signal.throwIfAborted();
      const key = keyOf(provider, image);
      const path = join(root, key.slice(0, 2), key);
      const entry = await readEntry(path, key);
      const known = entry && resultIn(entry, provider);
      if (known) return known;
      // Before the work, which may be slow or paid for.
      await prepare(dirname(path)).catch(unwritable);
      const result = await provider.recognize(image, options);
      // A provider may heed an abort by returning what it has so far.
      options.signal.throwIfAborted();
      if (result?.type === "words" || result?.type === "text")
        await writeEntry(path, key, result).catch(unwritable);
      return result;
    },
    close: async () => provider.close?.(),
  };
}

function resultIn({ isMended, ...result }: Entry, { id }: OcrProvider): OcrResult | undefined {
  return isMended || id !== VISION_ID ? result : mendedResult(result);
}

function keyOf({ id, version }: OcrProvider, { pixels, width, height, dpi }: OcrImage): string {
  return createHash("sha256")
    .update(JSON.stringify([LAYOUT, id, version, width, height, dpi]))
    .update(pixels)
    .digest("hex");
}

/** A line with a checksum, then the JSON. Damage that leaves valid JSON would otherwise pass as the page's text. */
function entryOf(key: string, json: string): string {
  return `${createHash("sha256").update(key).update(json).digest("hex")}\n${json}`;
}

async function readEntry(path: string, key: string): Promise<Entry | undefined> {
  const entry = await readFile(path, "utf8").catch(() => "");
  const json = entry.slice(entry.indexOf("\n") + 1);
  return entry === entryOf(key, json) ? JSON.parse(json) : undefined;
}

async function prepare(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  await access(folder, constants.W_OK);
}

async function writeEntry(path: string, key: string, result: OcrResult): Promise<void> {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    // The cache may have been emptied while the provider worked.
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, entryOf(key, JSON.stringify({ ...result, isMended: true })));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    // Windows refuses to replace a file that is open, as when another process has just stored the same page.
    if (!(await readEntry(path, key))) throw error;
  }
}
