import { isDeepStrictEqual } from "node:util";
import type { Chunking } from "@citable/core";
import type { Collection, SyncSettings } from "@citable/store";
import { createReader } from "../../create-reader.js";
import { flagsOfChunking } from "../chunking-flags.js";
import { UsageError } from "../exit.js";
import type { Options } from "../flags.js";
import { repeatedEndpoint } from "./endpoints.js";
import { flagsInSetup, type SetupFlags } from "./setup.js";
import { type SyncFlags, type SyncJob, syncJobOf } from "./sync-job.js";

/** The flag that adds one of our optional handlers, by the start of its id. */
const OPTIONAL = [
  ["citable.ocr.", "ocr"],
  ["citable.libreoffice.", "libreoffice"],
] as const;

const given = <Values extends object>(values: Values) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Values;

/** The sync that a collection last had, under whatever is given now. Throws if it needs what a database cannot hold. */
export async function repeatedJob(
  { name, folder, settings }: Collection & { folder: string },
  options: Options,
  typed: SyncFlags,
): Promise<SyncJob> {
  const command = `citable sync ${JSON.stringify(folder)} --collection ${JSON.stringify(name)} --db ...`;
  const cannot = (needs: string[]) =>
    new UsageError(
      `"${name}" was not synced, as it needs ${needs.join("; and ")}. To sync it with other settings, give them with its folder: ${command}`,
    );
  if (!settings)
    throw new UsageError(
      `"${name}" was not synced, as an earlier version did not record its settings. It needs one sync with its folder and its usual flags: ${command}`,
    );

  const setup = flagsInSetup(settings.setup);
  const { chunking, maxRemovals, keepVectorsDays, ...reading } = settings.options;
  const cutting = flagsOfChunking(chunking as Chunking | undefined);
  const recorded = {
    ...stillApplying(setup ?? {}, typed),
    ...((typed.chunking ?? cutting.chunking) === cutting.chunking && cutting),
    ...({ maxRemovals, keepVectorsDays } as Partial<SyncFlags>),
  };
  // A variable that is set and empty counts as unset.
  const { embeddingModel, embeddingUrl } = typed;
  const now = given({
    ...typed,
    embeddingModel: embeddingModel || undefined,
    embeddingUrl: embeddingUrl || undefined,
  });
  const embedding = repeatedEndpoint("embedding", recorded, now);
  const ocr = now.ocr === false ? {} : repeatedEndpoint("ocr", recorded, now);
  const flags = { ...recorded, ...now, embeddingUrl: embedding.url, ocrUrl: ocr.url, collection: name };
  const needs = [embedding.need ?? [], ocr.need ?? [], withheldNeeds(settings, options)].flat();
  if (settings.embeddingModel && !flags.embeddingModel)
    needs.push(`--embedding-model and its endpoint (the model was "${settings.embeddingModel}")`);
  if (needs.length > 0) throw cannot(needs);

  const job = await syncJobOf(folder, { ...reading, ...given(options) }, flags);
  const lacking = handlerNeeds(settings, job, setup === undefined);
  if (lacking.length > 0) throw cannot(lacking);
  if (setup) return job;
  // A program made the collection, and its reader may have had fewer handlers than ours.
  for (const { id } of createReader().getCapabilities())
    if (!Object.hasOwn(settings.handlers, id)) job.reader.unregisterHandler(id);
  return { ...job, options: { ...job.options, setup: settings.setup } };
}

/** The dimensions and prefixes of one model do not fit another. */
function stillApplying(setup: SetupFlags, { embeddingModel }: SyncFlags): SetupFlags {
  if (!embeddingModel || embeddingModel === setup.embeddingModel) return setup;
  return Object.fromEntries(Object.entries(setup).filter(([name]) => !/^embedding(?!Url)/.test(name)));
}

function withheldNeeds({ withheld }: SyncSettings, { password }: Options): string[] {
  return withheld.flatMap((name) => {
    if (name !== "password") return [`the ${name} that a program gave it, which only that program can give`];
    return password === undefined ? ["--password or CITABLE_PASSWORD, since no password is stored"] : [];
  });
}

/** Our everyday handlers are never lacking: if one is absent, a flag has replaced it. */
function handlerNeeds(
  { handlers }: SyncSettings,
  { reader, flags }: SyncJob,
  isProgramMade: boolean,
): string[] {
  const everyday = new Set(
    createReader()
      .getCapabilities()
      .map(({ id }) => id),
  );
  const present = new Map(reader.getCapabilities().map(({ id, options }) => [id, options ?? {}]));
  const needs = Object.entries(handlers).flatMap(([id, options]) => {
    const flag = OPTIONAL.find(([start]) => id.startsWith(start))?.[1];
    if (present.has(id)) {
      const differs = isProgramMade && !options.hash && !isDeepStrictEqual(present.get(id), options);
      return differs ? [`the handler ${id} with the options ${JSON.stringify(options)}`] : [];
    }
    if (everyday.has(id) || (flag && flags[flag] !== undefined)) return [];
    return [flag ? `--${flag}` : `the handler ${id} (pass --handler or --config, since no code is stored)`];
  });
  return [...new Set(needs)];
}
