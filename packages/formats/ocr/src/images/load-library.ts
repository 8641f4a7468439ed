import { ReaderError } from "@citable/core";

/** The error that says which npm packages to install. */
export function missingPackages(names: readonly string[], options?: { cause: unknown }): ReaderError {
  const message = `OCR needs ${names.join(" and ")}. Run \`npm install ${names.join(" ")}\`.`;
  return new ReaderError("handler_missing", message, options);
}

/** Runs `load`, which imports the npm package `name`. A failure is `handler_missing`. */
export async function loadLibrary<Loaded>(
  name: string,
  load: () => Loaded | Promise<Loaded>,
): Promise<Loaded> {
  try {
    return await load();
  } catch (cause) {
    if (/^(ERR_)?MODULE_NOT_FOUND$/.test(Object(cause).code)) throw missingPackages([name], { cause });
    const message = `OCR needs ${name}, which does not load on this system. Run \`npm install --include=optional ${name}\`.`;
    throw new ReaderError("handler_missing", message, { cause });
  }
}
