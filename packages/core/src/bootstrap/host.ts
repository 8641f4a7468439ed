import type { Handler } from "../handler.js";
import type { CapabilityFilter, CapabilityManifest } from "../manifest.js";
import { checkOptions } from "../options/check.js";
import { FLAG, rule } from "../options/rules.js";
import { DocumentReader } from "../reader.js";
import { DISCOVERY_RULES, type DiscoveryOptions, discoverIn } from "./discover.js";
import { loadDiscovered } from "./load.js";
import { hostPackage } from "./packages.js";
import { type HandlerUpgrade, restoreHandlers } from "./restore.js";

const PROFILES = {
  serviceDefault: { includeBuiltIn: true, includeCustom: true },
  serviceBuiltInOnly: { includeBuiltIn: true, includeCustom: false },
  serviceCustomOnly: { includeBuiltIn: false, includeCustom: true },
};

/** Which handlers a host's manifest lists. Its reader has them all. */
export type HostProfile = keyof typeof PROFILES;

/** How a host is put together. `includeBuiltIn` and `includeCustom` override the profile. */
export interface HostOptions extends DiscoveryOptions, CapabilityFilter {
  /** Default `serviceDefault`. */
  profile?: HostProfile;
  /** A saved manifest, or its JSON. The reader gets exactly its handlers, and nothing is discovered. */
  manifest?: CapabilityManifest | string;
  /** Refuse a `manifest` if Citable's own packages have been upgraded since it was saved. Default false. */
  exactVersions?: boolean;
  /** Handlers of the host's own, registered last. With a `manifest`, they stand in for those of the same id. */
  handlers?: readonly Handler[];
  /** Whether a later handler may take an id or extension from an earlier one. Default false. */
  replaceExisting?: boolean;
  /** Whether `manifestJson` is indented. Default false. */
  indented?: boolean;
}

/** A reader, and what to publish about it. */
export interface Host {
  reader: DocumentReader;
  manifest: CapabilityManifest;
  manifestJson: string;
  profile: HostProfile;
  /** The handlers that are newer than the saved `manifest` says. Files may read differently with them. */
  upgrades: HandlerUpgrade[];
}

const RULES = {
  ...DISCOVERY_RULES,
  profile: rule(`one of ${Object.keys(PROFILES).join(", ")}`, (value) =>
    Object.hasOwn(PROFILES, String(value)),
  ),
  manifest: rule("a manifest or its JSON", (value) => typeof value === "string" || typeof value === "object"),
  handlers: rule("an array of handlers", Array.isArray),
  exactVersions: FLAG,
  replaceExisting: FLAG,
  indented: FLAG,
  includeBuiltIn: FLAG,
  includeCustom: FLAG,
};

/** Builds a reader from the host's installed adapters, or again from a saved manifest. Parsers load on first use. */
export async function bootstrapHost(options: HostOptions = {}): Promise<Host> {
  checkOptions(options, RULES);
  const { profile = "serviceDefault", indented } = options;
  const { reader, upgrades } =
    options.manifest === undefined
      ? { reader: await discoveredReader(options), upgrades: [] }
      : await restoredReader(options.manifest, options);
  const filter = {
    includeBuiltIn: options.includeBuiltIn ?? PROFILES[profile].includeBuiltIn,
    includeCustom: options.includeCustom ?? PROFILES[profile].includeCustom,
  };
  return {
    reader,
    manifest: reader.getCapabilityManifest(filter),
    manifestJson: reader.getCapabilityManifestJson({ ...filter, indented }),
    profile,
    upgrades,
  };
}

async function discoveredReader(options: HostOptions): Promise<DocumentReader> {
  const host = await hostPackage(options.from);
  const found = await discoverIn(host, options);
  const handlers = [
    ...(await Promise.all(found.map((each) => loadDiscovered(each, host)))),
    ...(options.handlers ?? []),
  ];
  if (!options.replaceExisting) return new DocumentReader({ handlers });
  const reader = new DocumentReader();
  for (const handler of handlers) reader.registerHandler(handler, { replaceExisting: true });
  return reader;
}

async function restoredReader(
  manifest: CapabilityManifest | string,
  options: HostOptions,
): Promise<Pick<Host, "reader" | "upgrades">> {
  const { from, handlers: given = [], exactVersions = false } = options;
  const { handlers, upgrades } = await restoreHandlers(
    manifest,
    await hostPackage(from),
    given,
    exactVersions,
  );
  const reader = new DocumentReader();
  for (const { id } of reader.getCapabilities()) reader.unregisterHandler(id);
  for (const handler of handlers) reader.registerHandler(handler);
  return { reader, upgrades };
}
