import { ReaderError } from "../errors.js";
import { packageAdvice } from "../installation/advice.js";
import { checkOptions } from "../options/check.js";
import { rule, STRING, TEXT, TEXTS } from "../options/rules.js";
import { type FoundPackage, hostPackage, installedPackage } from "./packages.js";

const OUR_PREFIX = "@citable/";
/** Holds every everyday adapter, and so counts as being under our prefix. */
export const ALL_IN_ONE = "citable";

/** Where to look for adapter packages. */
export interface DiscoveryOptions {
  /** A file or folder of the host, such as `import.meta.url`. Default: the working directory. */
  from?: string | URL;
  /** Declared dependencies whose names start with this are looked at. Default `@citable/`. */
  prefix?: string;
  /** Further packages, by name. They must be installed, and must declare handlers. */
  packages?: readonly string[];
}

/** A handler as its package declares it, under `citable.handlers` in package.json. */
export interface DiscoveredHandler {
  id: string;
  /** The export of the package that is the handler, or a function that makes it. */
  export: string;
  extensions: string[];
  /** The ids of handlers that it stands in for, and that discovery then leaves out. */
  replaces?: string[];
  package: string;
  version: string | null;
}

export const DISCOVERY_RULES = {
  from: rule("a path or a file URL", (value) => TEXT.accepts(value) || value instanceof URL),
  prefix: STRING,
  packages: TEXTS,
};

/** The handlers that the host's dependencies declare, those of named packages last. Runs none of their code. */
export async function discoverHandlers(options: DiscoveryOptions = {}): Promise<DiscoveredHandler[]> {
  checkOptions(options, DISCOVERY_RULES);
  return discoverIn(await hostPackage(options.from), options);
}

export async function discoverIn(
  host: FoundPackage,
  { prefix = OUR_PREFIX, packages = [] }: DiscoveryOptions,
): Promise<DiscoveredHandler[]> {
  const { dependencies, optionalDependencies, peerDependencies, devDependencies } = host.json;
  const declared = Object.keys({
    ...dependencies,
    ...optionalDependencies,
    ...peerDependencies,
    ...devDependencies,
  });
  const matches = (name: string) => name.startsWith(prefix) || (prefix === OUR_PREFIX && name === ALL_IN_ONE);
  const found: DiscoveredHandler[] = [];

  for (const name of declared.filter((each) => matches(each) && !packages.includes(each)).sort()) {
    const handlers = await handlersOf(name, host);
    const isRequired = name in (dependencies ?? {}) && !(name in (optionalDependencies ?? {}));
    if (!handlers && isRequired) throw notInstalled(name, host);
    found.push(...(handlers ?? []));
  }
  for (const name of new Set(packages)) found.push(...(await namedHandlers(name, host)));
  const hasOwnPackage = (id: string) =>
    found.some((handler) => handler.id === id && handler.package !== ALL_IN_ONE);
  const replaced = found.flatMap(({ replaces = [] }) => replaces);
  return found.filter(
    (handler) =>
      !replaced.includes(handler.id) && (handler.package !== ALL_IN_ONE || !hasOwnPackage(handler.id)),
  );
}

/** The handlers of a package that was asked for by name, and so must have some. */
export async function namedHandlers(name: string, host: FoundPackage): Promise<DiscoveredHandler[]> {
  const handlers = await handlersOf(name, host);
  if (!handlers) throw notInstalled(name, host);
  if (handlers.length > 0) return handlers;
  throw new ReaderError(
    "handler_missing",
    `The package ${name} declares no handlers under "citable" in its package.json.`,
  );
}

/** Undefined when the package is not installed. */
export async function handlersOf(name: string, host: FoundPackage): Promise<DiscoveredHandler[] | undefined> {
  const { json } = (await installedPackage(name, host)) ?? {};
  if (!json) return undefined;
  const declared = json.citable?.handlers ?? [];
  const isSound = (entry: Partial<DiscoveredHandler> | null) =>
    TEXT.accepts(entry?.id) &&
    TEXT.accepts(entry?.export ?? "default") &&
    TEXTS.accepts(entry?.extensions ?? []) &&
    TEXTS.accepts(entry?.replaces ?? []);
  if (!Array.isArray(declared) || !declared.every(isSound)) {
    throw new ReaderError(
      "invalid_handler",
      `In the package.json of ${name}, citable.handlers must be a list of { id, export, extensions }.`,
    );
  }
  return declared.map((entry) => ({
    id: entry.id,
    export: entry.export ?? "default",
    extensions: entry.extensions ?? [],
    ...(entry.replaces && { replaces: entry.replaces }),
    package: name,
    version: json.version ?? null,
  }));
}

function notInstalled(name: string, host: FoundPackage): ReaderError {
  const advice = packageAdvice({ name, host: host.folder });
  return new ReaderError("handler_missing", `The package ${name} is not installed. To get it, ${advice}`);
}
