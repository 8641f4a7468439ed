import { stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { redescribed } from "../define-handler.js";
import { messageOf, ReaderError } from "../errors.js";
import type { Handler } from "../handler.js";
import { filePath } from "../input/input.js";
import { loadHandler } from "../load-handler.js";
import { warnOfIgnored } from "../options/ignored.js";
import { type DiscoveredHandler, type DiscoveryOptions, namedHandlers } from "./discover.js";
import { type FoundPackage, hostPackage, isPackageName } from "./packages.js";

/** Imports a declared handler as the host would import its package. */
export async function loadDiscovered(
  found: DiscoveredHandler,
  host: FoundPackage,
  options?: unknown,
): Promise<Handler> {
  const what = `The package ${found.package}`;
  const resolver = await import("import-meta-resolve");
  let module: string;
  try {
    module = resolver.resolve(found.package, pathToFileURL(join(host.folder, "package.json")).href);
  } catch (error) {
    throw new ReaderError("invalid_handler", `${what} did not load: ${messageOf(error)}`, { cause: error });
  }
  const handler = await loadHandler({ module, export: found.export }, options, what);
  if (handler.id !== found.id) {
    throw new ReaderError(
      "invalid_handler",
      `${what} declares the handler ${found.id}, and exports ${handler.id}.`,
    );
  }
  return redescribed(handler, {
    package: handler.package ?? found.package,
    version: handler.version ?? found.version ?? undefined,
  });
}

/**
 * The handlers of one package, by name, or of one file, whose default export is a handler or a function that makes
 * one. Both are looked for from `from`, by default the working directory.
 */
export async function loadHandlers(
  packageOrFile: string,
  options: Pick<DiscoveryOptions, "from"> = {},
): Promise<Handler[]> {
  warnOfIgnored("loadHandlers", options, ["from"]);
  const { from } = options;
  const start = resolve(filePath(from ?? process.cwd()));
  const folder = (await stat(start).catch(() => undefined))?.isFile() ? dirname(start) : start;
  const file = resolve(folder, filePath(packageOrFile));
  if ((await stat(file).catch(() => undefined))?.isFile()) {
    return [
      await loadHandler(
        { module: pathToFileURL(file).href, export: "default" },
        undefined,
        `The file ${packageOrFile}`,
      ),
    ];
  }
  if (!isPackageName(packageOrFile) || /\.[cm]?[jt]s$/.test(packageOrFile)) {
    throw new ReaderError("handler_missing", `There is no file ${packageOrFile}.`);
  }
  const host = await hostPackage(start);
  return Promise.all((await namedHandlers(packageOrFile, host)).map((found) => loadDiscovered(found, host)));
}
