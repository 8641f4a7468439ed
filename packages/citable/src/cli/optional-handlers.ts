import type { Handler } from "@citable/core";
import { packageAdvice } from "@citable/core/internal";
import type { PdfOptions } from "@citable/pdf";
import { UsageError } from "./exit.js";

/** The flags that add the handlers of @citable/ocr and @citable/external. */
export interface OptionalFlags {
  ocr?: boolean;
  ocrLanguage?: string[];
  ocrCache?: string;
  ocrModel?: string;
  ocrUrl?: string;
  ocrTimeoutMs?: number;
  libreoffice?: boolean;
}

/** A package that `citable` does not depend on, or nothing if it is not installed. */
async function ifInstalled<Module>(name: string, loading: Promise<Module>): Promise<Module | undefined> {
  return loading.catch((error) => {
    if (error?.code === "ERR_MODULE_NOT_FOUND" && error.message.includes(`'${name}'`)) return undefined;
    throw error;
  });
}

export const ocrPackage = () => ifInstalled("@citable/ocr", import("@citable/ocr"));
export const externalPackage = () => ifInstalled("@citable/external", import("@citable/external"));

export async function ocrHandlers(flags: OptionalFlags, engine: PdfOptions["engine"]): Promise<Handler[]> {
  const {
    ocrLanguage: languages,
    ocrCache: cache,
    ocrModel: model,
    ocrUrl: baseUrl,
    ocrTimeoutMs: timeoutMs,
  } = flags;
  if (!flags.ocr) {
    // With --no-ocr, they are a config file's or a collection's, and are switched off too.
    if (flags.ocr === undefined && (languages || cache || model || baseUrl || timeoutMs !== undefined))
      throw new UsageError("The --ocr- options need --ocr.");
    return [];
  }
  if (baseUrl && !model) throw new UsageError("--ocr-url needs --ocr-model.");
  if (timeoutMs !== undefined && !model) throw new UsageError("--ocr-timeout-ms needs --ocr-model.");
  if (timeoutMs === 0) throw new UsageError("--ocr-timeout-ms must be at least 1, not 0.");
  const found = await ocrPackage();
  if (!found) throw notInstalled("--ocr", "@citable/ocr");
  const { ocr, tesseract, visionOcr } = found;
  if (!model) return ocr({ languages, cache, engine });
  const vision = visionOcr({ model, baseUrl, timeoutMs, apiKey: process.env.CITABLE_OCR_KEY || undefined });
  return ocr({ providers: [tesseract({ languages }), vision], cache, engine });
}

export async function libreOfficeHandlers({ libreoffice }: OptionalFlags): Promise<Handler[]> {
  if (!libreoffice) return [];
  const found = await externalPackage();
  if (found) return found.libreOffice();
  throw notInstalled("--libreoffice", "@citable/external");
}

/** The error for a call that needs an optional package. */
export function notInstalled(flag: string, name: string): UsageError {
  return new UsageError(
    `${flag} needs ${name}, which is not installed. To get it, ${packageAdvice({ name })}`,
  );
}
