import { untilAborted, warnOfIgnored } from "@citable/core/internal";
import { checkLanguages } from "../languages.js";
import type { OcrImage, OcrProvider, OcrResult } from "../provider.js";
import type { Engine } from "./engine.js";
import { findInstallation, installedVersions } from "./packages.js";

/** How Tesseract is set up. */
export interface TesseractOptions {
  /** Codes such as `eng` and `chi_sim`, each installed as `@tesseract.js-data/<code>`. Default `["eng"]`. */
  languages?: readonly string[];
}

/** Raise it when passes.ts changes what an image gives, so that caches are not believed. */
const REVISION = 1;
/** An engine waits this long for another page before it gives its memory back. */
const IDLE_MS = 3000;

/** The provider that runs Tesseract on a thread, offline. It reads one image at a time. */
export function tesseract(options: TesseractOptions = {}): OcrProvider {
  warnOfIgnored("tesseract", options, ["languages"]);
  const languages = checkLanguages(options.languages);
  let engine: Engine | undefined;
  let idle: NodeJS.Timeout | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  async function read(image: OcrImage, signal: AbortSignal): Promise<OcrResult> {
    const [{ Engine }, { readInPasses }] = await Promise.all([import("./engine.js"), import("./passes.js")]);
    signal.throwIfAborted();
    clearTimeout(idle);
    if (!engine || engine.isStopped) engine = new Engine(findInstallation(languages));
    const running = engine;
    const stop = () => running.stop(signal.reason);
    signal.addEventListener("abort", stop);
    try {
      return { type: "words", lines: await readInPasses(running, image) };
    } finally {
      signal.removeEventListener("abort", stop);
      idle = setTimeout(() => running.stop(), IDLE_MS).unref();
    }
  }

  return {
    id: "tesseract",
    version: `${installedVersions(languages)} r${REVISION}`,
    deterministic: true,
    recognize(image, { signal }) {
      const result = queue.then(() => read(image, signal));
      queue = result.catch(() => undefined);
      return untilAborted(result, signal);
    },
  };
}
