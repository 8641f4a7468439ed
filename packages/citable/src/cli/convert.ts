import { mkdir, writeFile } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { DocumentReader } from "@citable/core";
import type { Options } from "./flags.js";
import { write } from "./output.js";
import { Report } from "./report.js";
import { failureOf, type Target, targetsOf } from "./targets.js";

/** Saves the Markdown of the file at `path` under `name`, and says whether that was possible. */
type Save = (name: string, markdown: string, path: string) => Promise<boolean>;

/** `citable convert`. */
export async function convert(
  reader: DocumentReader,
  paths: readonly string[],
  options: Options,
  { out, quiet }: { out?: string; quiet?: boolean },
): Promise<number> {
  const report = new Report(quiet);
  const save = out === undefined ? toStdout(report) : toFolder(out, report);
  for (const target of await targetsOf(reader, paths, options)) {
    try {
      if (target.type === "folder") await convertFolder(reader, target, out, report, save);
      else await convertFile(reader, target, report, save);
    } catch (error) {
      const failure = failureOf(error);
      if (failure.code === "invalid_option" && paths.length === 1) throw error;
      report.add({ path: target.path, status: "failed", warnings: [failure], chunksProduced: 0 });
    }
  }
  return report.close("Converted");
}

async function convertFile(
  reader: DocumentReader,
  target: Extract<Target, { type: "file" }>,
  report: Report,
  save: Save,
): Promise<void> {
  const { path, input, options } = target;
  const { markdown, warnings } = await reader.readDocument(input, { ...options, computeHashes: false });
  if (await save(basename(path), markdown, path))
    report.add({ path, status: "parsed", warnings, chunksProduced: 0 });
}

async function convertFolder(
  reader: DocumentReader,
  target: Target,
  out: string | undefined,
  report: Report,
  save: Save,
): Promise<void> {
  const documents = reader.readFolderDocuments(target.path, {
    ...target.options,
    ...report.folderOptions,
    exclude: [...(target.options.exclude ?? []), ...outputGlobs(target.path, out)],
    root: target.path,
    includeMarkdown: true,
    computeHashes: false,
    // The chunks are not used, so their size must not raise warnings.
    maxChars: Infinity,
  });
  for await (const document of documents) {
    const { path, status, markdown } = document;
    if (status === "unlisted") report.add(document);
    else if (status === "parsed" || markdown) await save(path, markdown ?? "", join(target.path, path));
  }
}

/** Keeps a run from converting its own output when that lies in the folder. */
function outputGlobs(folder: string, out: string | undefined): string[] {
  if (out === undefined) return [];
  const inside = relative(folder, out);
  if (inside === "") return ["*.*.md"];
  if (inside.split(sep)[0] === ".." || isAbsolute(inside)) return [];
  return [`./${inside.replaceAll(sep, "/").replace(/[*?[\]{}()!+@]/g, "\\$&")}`];
}

function toStdout(report: Report): Save {
  let separator = "";
  return async (_, markdown) => {
    if (process.stdout.isTTY) report.bar.clear();
    if (markdown) await write(separator + markdown);
    if (markdown) separator = "\n";
    return true;
  };
}

function toFolder(out: string, report: Report): Save {
  const sources = new Map<string, string>();
  return async (name, markdown, path) => {
    const file = join(out, `${name}.md`);
    const earlier = sources.get(file);
    if (earlier !== undefined && resolve(earlier) !== resolve(path)) {
      const message = `${file} already holds ${earlier}. Convert their common folder, or give each its own --out.`;
      report.add({
        path,
        status: "failed",
        warnings: [{ code: "output_taken", message }],
        chunksProduced: 0,
      });
      return false;
    }
    sources.set(file, path);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, markdown);
    return true;
  };
}
