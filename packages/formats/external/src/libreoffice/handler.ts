import type { Handler } from "@citable/core";
import { checkOptions, dependenciesThrough, TEXT } from "@citable/core/internal";
import manifest from "../../package.json" with { type: "json" };
import { LIMIT_RULES, type Limits } from "../options.js";
import type { Application } from "./applications.js";
import { buildOf, locate } from "./find.js";

/** How LibreOffice is run. */
export interface LibreOfficeOptions extends Limits {
  /** The `soffice` program. Default: CITABLE_SOFFICE, then PATH and the usual places. */
  path?: string;
}

/** The handler for one of LibreOffice's programs. */
export function libreOfficeHandler(application: Application, options?: LibreOfficeOptions): Handler {
  checkOptions(options ?? {}, { ...LIMIT_RULES, path: TEXT }, { owner: "libreOffice" });
  const { name, description, extensions, mediaTypes } = application;
  const adapter = application.adapter();
  const program = locate(options?.path);
  const mark = program && buildOf(program)?.mark;
  return {
    id: `citable.libreoffice.${name.toLowerCase()}`,
    kind: adapter.kind,
    displayName: `LibreOffice ${name}`,
    description,
    package: manifest.name,
    version: mark ? `${manifest.version}+libreoffice.${mark}` : manifest.version,
    dependencies: dependenciesThrough(adapter),
    extensions,
    mediaTypes,
    options: options && { ...options },
    readOptions: adapter.readOptions,
    locationFields: adapter.locationFields,
    defaultMaxInputBytes: 2 ** 29,
    async *read(source, context) {
      const { readThroughLibreOffice } = await import("./read.js");
      yield* readThroughLibreOffice(application, options ?? {}, source, context);
    },
  };
}
