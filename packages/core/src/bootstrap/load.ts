import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { redescribed } from "../define-handler.js";
import { messageOf, ReaderError } from "../errors.js";
import type { Handler } from "../handler.js";
import { loadHandler } from "../load-handler.js";
import type { DiscoveredHandler } from "./discover.js";
import type { FoundPackage } from "./packages.js";

/** Imports a declared handler as the host would import its package. */
export async function loadDiscovered(
  found: DiscoveredHandler,
  host: FoundPackage,
  options?: unknown,
): Promise<Handler> {
  const what = `The package ${found.package}`;
  const { resolve } = await import("import-meta-resolve");
  let module: string;
  try {
    module = resolve(found.package, pathToFileURL(join(host.folder, "package.json")).href);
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
