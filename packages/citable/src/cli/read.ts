import type { Chunk, DocumentReader, Warning } from "@citable/core";
import { FOLDER_FAULTS } from "@citable/core/internal";
import type { Options } from "./flags.js";
import { listingOf } from "./listing.js";
import { BatchedOutput, write } from "./output.js";
import { Report } from "./report.js";
import { failureOf, type Target, targetsOf } from "./targets.js";

/** `citable read`. */
export async function read(
  reader: DocumentReader,
  paths: readonly string[],
  options: Options,
  flags: { json?: boolean; quiet?: boolean },
): Promise<number> {
  const report = new Report(flags.quiet);
  const output = new BatchedOutput();
  const print = (chunk: Chunk) => {
    if (!process.stdout.isTTY) return output.add(`${JSON.stringify(chunk)}\n`);
    report.bar.clear();
    return write(flags.json ? `${JSON.stringify(chunk)}\n` : listingOf(chunk));
  };
  for (const target of await targetsOf(reader, paths, options)) {
    if (target.type === "folder") await readFolder(reader, target, report, print);
    else await readFile(reader, target, report, print, paths.length === 1);
  }
  await output.flush();
  return report.close("Read");
}

type Print = (chunk: Chunk) => Promise<void> | undefined;

async function readFolder(
  reader: DocumentReader,
  { path, options }: Target,
  report: Report,
  print: Print,
): Promise<void> {
  try {
    for await (const chunk of reader.readFolder(path, { ...options, ...report.folderOptions })) {
      await print(chunk);
      if (!FOLDER_FAULTS.includes(chunk.warnings[0]?.code ?? "")) continue;
      report.add({
        path: chunk.location.path,
        status: "unlisted",
        warnings: chunk.warnings,
        chunksProduced: 1,
      });
    }
  } catch (error) {
    report.add({ path, status: "failed", warnings: [failureOf(error)], chunksProduced: 0 });
  }
}

async function readFile(
  reader: DocumentReader,
  { path, input, options }: Extract<Target, { type: "file" }>,
  report: Report,
  print: Print,
  isOnlyTarget: boolean,
): Promise<void> {
  const warnings = new Map<string, Warning>();
  let chunksProduced = 0;
  try {
    for await (const chunk of reader.read(input, options)) {
      await print(chunk);
      chunksProduced++;
      for (const { code, message } of chunk.warnings) {
        const entry = chunk.location.path.split("::").slice(1).join("::");
        warnings.set(entry + message, { code, message: entry ? `${entry}: ${message}` : message });
      }
    }
    report.add({ path, status: "parsed", warnings: [...warnings.values()], chunksProduced });
  } catch (error) {
    const failure = failureOf(error);
    if (failure.code === "invalid_option" && isOnlyTarget) throw error;
    report.add({ path, status: "failed", warnings: [...warnings.values(), failure], chunksProduced });
  }
}
