import type { Chunking, DocumentReader, FoundFile } from "@citable/core";
import { type ChunkingFlags, chunkingsFrom } from "../chunking-flags.js";
import { configuredReader, type HandlerFlags } from "../configured-reader.js";
import { UsageError } from "../exit.js";
import type { Options } from "../flags.js";
import { write } from "../output.js";
import { counted, Report } from "../report.js";
import { failureOf, type Target, targetsOf } from "../targets.js";
import { EditSample } from "./edit-sample.js";
import { excerptOf } from "./edits.js";
import { cleanEndTest } from "./endings.js";
import { figuresOf, type Gathered, tableOf } from "./figures.js";
import { remembering } from "./remembering-embedder.js";

type Flags = HandlerFlags &
  Omit<ChunkingFlags, "chunking"> & { chunking?: string[]; edits: number; json?: boolean; quiet?: boolean };

/** One strategy, with the options that choose it. */
interface Contender extends Gathered {
  options: Options;
}

/** `citable compare`. */
export async function compare(paths: readonly string[], options: Options, flags: Flags): Promise<number> {
  if (paths.includes("-"))
    throw new UsageError("compare reads each file several times, so it cannot read stdin.");
  const reader = await configuredReader(flags);
  const contenders = (await chunkingsFrom(flags)).map((chunking) => contenderOf(chunking, options));
  for (const contender of contenders) reader.read(new Uint8Array(), contender.options);

  const report = new Report(flags.quiet);
  const sample = new EditSample(flags.edits);
  const files = [];
  for (const target of await targetsOf(reader, paths, options))
    files.push(...(await filesOf(reader, target, report)));
  let compared = 0;
  for (const [at, path] of files.entries()) {
    report.bar.draw(at, files.length, path);
    try {
      const { blocks, warnings } = await reader.readDocument(path, options);
      const endsCleanly = cleanEndTest(blocks);
      const measures = [];
      for (const contender of contenders) measures.push(await measured(reader, path, contender, endsCleanly));
      // Only now, so that a file that fails under one strategy counts for none.
      for (const add of measures) add();
      sample.offer(excerptOf(blocks));
      report.add({ path, status: "parsed", warnings, chunksProduced: 0 });
      compared++;
    } catch (error) {
      report.add({ path, status: "failed", warnings: [failureOf(error)], chunksProduced: 0 });
    }
  }

  const strategies = [];
  for (const contender of contenders)
    strategies.push(figuresOf(contender, await sample.newHashes(contender.options)));
  report.bar.clear();
  await write(flags.json ? `${JSON.stringify({ files: compared, strategies })}\n` : tableOf(strategies));
  return report.closeWith(`Compared on ${counted(compared, "file")}`);
}

function contenderOf(given: Chunking, options: Options): Contender {
  const chunking =
    typeof given === "object" && given.strategy === "semantic"
      ? { ...given, embedder: remembering(given.embedder) }
      : given;
  const strategy = typeof chunking === "string" ? chunking : chunking.strategy;
  return { strategy, options: { ...options, chunking }, sizes: [], tokens: 0, cuts: 0, cleanCuts: 0 };
}

async function measured(
  reader: DocumentReader,
  path: string,
  contender: Contender,
  endsCleanly: ReturnType<typeof cleanEndTest>,
): Promise<() => void> {
  const chunks: { chars: number; tokens: number; isClean: boolean; path: string }[] = [];
  for await (const chunk of reader.read(path, contender.options)) {
    const { kind, markdown, tokenEstimate: tokens, location } = chunk;
    if (kind !== "warning")
      chunks.push({ chars: markdown.length, tokens, isClean: endsCleanly(chunk), path: location.path });
  }
  return () => {
    for (const [at, { chars, tokens, isClean, path }] of chunks.entries()) {
      contender.sizes.push(chars);
      contender.tokens += tokens;
      if (chunks[at + 1]?.path !== path) continue;
      contender.cuts++;
      if (isClean) contender.cleanCuts++;
    }
  };
}

/** The files of a folder that can be read. The others are reported here. */
async function filesOf(
  reader: DocumentReader,
  { type, path, options }: Target,
  report: Report,
): Promise<string[]> {
  if (type === "file") return [path];
  const onDisk = new Map<string, string>();
  const filter = (found: FoundFile) => Boolean(onDisk.set(found.path, found.file));
  const files: string[] = [];
  for await (const result of reader.readFolderDocuments(path, { ...options, filter })) {
    if (result.parsed) files.push(onDisk.get(result.path) ?? result.path);
    else report.add(result);
  }
  return files;
}
