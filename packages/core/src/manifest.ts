import type { Handler, WarningBehavior } from "./handler.js";
import type { HandlerTable, Registration } from "./registry.js";

export const SCHEMA = { schemaId: "officeimo.reader.capability", schemaVersion: 1 } as const;

/** What one registered handler can do. */
export interface Capability {
  id: string;
  displayName: string;
  description: string;
  kind: string;
  extensions: string[];
  /** Part of Citable, as opposed to a third party's. */
  isBuiltIn: boolean;
  supportsPath: boolean;
  supportsStream: boolean;
  schemaId: string;
  schemaVersion: number;
  /** Null when there is no limit. */
  defaultMaxInputBytes: number | null;
  warningBehavior: WarningBehavior;
  deterministicOutput: boolean;
  version: string | null;
  package: string | null;
  mediaTypes: string[];
  locationFields: string[];
  /** What the handler was made with. */
  options: Record<string, unknown> | null;
}

/** All that a reader can do, in the schema of OfficeIMO.Reader. */
export interface CapabilityManifest {
  schemaId: string;
  schemaVersion: number;
  handlers: Capability[];
}

/** Which handlers to list. Both default to true. */
export interface CapabilityFilter {
  includeBuiltIn?: boolean;
  includeCustom?: boolean;
}

/** Sorted by id, so that the order of registration does not show. */
export function manifestOf(
  table: HandlerTable,
  { includeBuiltIn = true, includeCustom = true }: CapabilityFilter = {},
): CapabilityManifest {
  const handlers = table.registrations
    .map(capabilityOf)
    .filter(({ isBuiltIn }) => (isBuiltIn ? includeBuiltIn : includeCustom))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  return { ...SCHEMA, handlers };
}

function capabilityOf({ handler, extensions }: Registration): Capability {
  return {
    id: handler.id,
    displayName: handler.displayName ?? handler.id,
    description: handler.description ?? "",
    kind: handler.kind,
    extensions: extensions.toSorted(),
    isBuiltIn: isBuiltIn(handler),
    // Core turns every input into one kind of source, so each handler serves both.
    supportsPath: true,
    supportsStream: true,
    ...SCHEMA,
    defaultMaxInputBytes: handler.defaultMaxInputBytes ?? null,
    warningBehavior: handler.warningBehavior ?? "Mixed",
    deterministicOutput: handler.deterministicOutput ?? true,
    version: handler.version ?? null,
    package: handler.package ?? null,
    mediaTypes: [...(handler.mediaTypes ?? [])],
    locationFields: [...(handler.locationFields ?? [])],
    options: handler.options ? JSON.parse(JSON.stringify(handler.options)) : null,
  };
}

export function isBuiltIn(handler: Handler): boolean {
  return handler.package?.startsWith("@citable/") ?? false;
}
