import { redescribed } from "../define-handler.js";
import { messageOf, ReaderError } from "../errors.js";
import type { Handler } from "../handler.js";
import { packageAdvice } from "../installation/advice.js";
import { type Capability, type CapabilityManifest, isBuiltIn, SCHEMA } from "../manifest.js";
import { TEXT, TEXTS } from "../options/rules.js";
import { plainTextHandler } from "../text/plain-text.js";
import { ALL_IN_ONE, handlersOf } from "./discover.js";
import { loadDiscovered } from "./load.js";
import type { FoundPackage } from "./packages.js";
import { isLater } from "./versions.js";

/** One of Citable's handlers that is newer than a saved manifest says. */
export interface HandlerUpgrade {
  id: string;
  package: string;
  /** The version in the manifest. */
  from: string;
  /** The version that is installed. */
  to: string;
}

/** The handlers of a saved manifest, each with the extensions that it held. One error lists all that stands in the way. */
export async function restoreHandlers(
  saved: CapabilityManifest | string,
  host: FoundPackage,
  given: readonly Handler[],
  exactVersions: boolean,
): Promise<{ handlers: Handler[]; upgrades: HandlerUpgrade[] }> {
  const upgrades: HandlerUpgrade[] = [];
  const handlers: Handler[] = [];
  const missing: string[] = [];
  const different: string[] = [];
  for (const wanted of capabilitiesIn(saved)) {
    const { id, package: name, version, extensions } = wanted;
    const handler =
      [...given, plainTextHandler()].find((held) => held.id === id) ?? (await fromPackage(wanted, host));
    if (!handler) {
      missing.push(
        name
          ? `${id} needs the package ${name}: ${packageAdvice({ name, version: version ?? undefined, host: host.folder })}`
          : `${id} has no package: pass it in handlers`,
      );
      continue;
    }
    handlers.push(redescribed(handler, { extensions }));
    if ((handler.version ?? null) === (version ?? null)) continue;
    const [from, to] = [version ?? "none", handler.version ?? "none"];
    // Citable's later releases keep what its earlier ones did. Another's package makes no such promise.
    if (!exactVersions && isBuiltIn(handler) && isLater(to, from))
      upgrades.push({ id, package: handler.package ?? id, from, to });
    else different.push(`${name ?? id} is version ${to} here, and ${from} in the manifest`);
  }
  if (missing.length + different.length === 0) return { handlers, upgrades };
  const problems = [...new Set([...missing, ...different])].map((problem) => `\n- ${problem}`).join("");
  throw new ReaderError(
    missing.length > 0 ? "handler_missing" : "handler_mismatch",
    `The manifest's reader cannot be built:${problems}`,
  );
}

async function fromPackage(
  { id, package: name, isBuiltIn: isOurs, options }: Capability,
  host: FoundPackage,
): Promise<Handler | undefined> {
  for (const candidate of [name, isOurs && ALL_IN_ONE]) {
    const found = candidate && (await handlersOf(candidate, host))?.find((handler) => handler.id === id);
    if (found) return loadDiscovered(found, host, options);
  }
  return undefined;
}

function capabilitiesIn(saved: CapabilityManifest | string): Capability[] {
  const refuse = (why: string) => new ReaderError("invalid_option", `The option manifest ${why}.`);
  let manifest: Partial<CapabilityManifest> | null;
  try {
    manifest = typeof saved === "string" ? JSON.parse(saved.replace(/^\ufeff/, "")) : saved;
  } catch (error) {
    throw refuse(`is not valid JSON (${messageOf(error)})`);
  }
  if (manifest?.schemaId !== SCHEMA.schemaId) throw refuse(`must have the schemaId ${SCHEMA.schemaId}`);
  if (manifest.schemaVersion !== SCHEMA.schemaVersion) {
    throw refuse(
      `has schemaVersion ${manifest.schemaVersion}, and this release reads ${SCHEMA.schemaVersion}`,
    );
  }
  const { handlers } = manifest;
  if (
    Array.isArray(handlers) &&
    handlers.every((entry) => TEXT.accepts(entry?.id) && TEXTS.accepts(entry.extensions))
  )
    return handlers;
  throw refuse("must list handlers, each with an id and extensions");
}
