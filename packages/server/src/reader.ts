import { isDeepStrictEqual } from "node:util";
import {
  bootstrapHost,
  type CapabilityManifest,
  type DocumentReader,
  discoverHandlers,
  loadHandlers,
  ReaderError,
} from "@citable/core";
import type { Log } from "./ingest/log.js";
import { type CommonOptions, SettingError } from "./options.js";

const OURS = { from: import.meta.url };

/** The reader of the saved manifest, or else of the server's own adapters. Wrong reading options throw here. */
export async function openReader(
  { manifest, readOptions = {} }: CommonOptions,
  log: Log,
): Promise<DocumentReader> {
  const { reader, upgrades } = await (manifest === undefined ? bootstrapHost(OURS) : restoredHost(manifest));
  if (upgrades.length > 0) log.warn({ upgrades }, "some handlers are newer than the manifest");
  const taken = ["name", "root", "signal"].find((name) => name in readOptions);
  if (taken) throw new SettingError(`The reading option ${taken} cannot be set for a server.`);
  // A read checks its options at once, and does nothing else until it is iterated.
  reader.read(new Uint8Array(), readOptions);
  return reader;
}

/** What the server's package lacks is looked for from the working directory, which need not see our adapters. */
async function restoredHost(manifest: string) {
  try {
    return await bootstrapHost({ ...OURS, manifest });
  } catch (error) {
    if (!(error instanceof ReaderError && error.code === "handler_missing")) throw error;
  }
  const saved: CapabilityManifest = JSON.parse(manifest.trim());
  const packages = new Set((await discoverHandlers(OURS)).map((found) => found.package));
  const ours = await Promise.all([...packages].map((name) => loadHandlers(name, OURS)));
  const { handlers: made } = (await bootstrapHost(OURS)).manifest;
  const optionsOf = (list: typeof made, id: string) => list.find((each) => each.id === id)?.options ?? null;
  const handlers = ours
    .flat()
    .filter(({ id }) => isDeepStrictEqual(optionsOf(made, id), optionsOf(saved.handlers, id)));
  return bootstrapHost({ manifest, handlers });
}
