import { lstat, mkdir, readdir, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { type Block, type InnerFile, type ReadContext, ReaderError, type Source } from "@citable/core";
import type { ExternalHandlerOptions } from "./external-handler.js";
import { runCommand } from "./process/run-command.js";
import { openWorkspace } from "./process/workspace.js";
import { readOutput } from "./read-output.js";

const PLACEHOLDER = /\{(input|output|outputDir)\}/g;

/** Runs a converter on a copy of the source, and reads what it makes. */
export async function* readConverted(
  options: ExternalHandlerOptions,
  source: Source,
  context: ReadContext,
): AsyncIterable<Block | InnerFile> {
  const { command, readWith, timeoutMs, maxOutputBytes } = options;
  const extension = options.outputExtension ?? dotted(readWith.extensions[0]);
  const name = `The command ${basename(command)}`;
  const workspace = await openWorkspace(context.signal);
  try {
    const { folder } = workspace;
    const outputDir = join(folder, "out");
    const input = join(folder, `input${declaredExtension(source.path, options.extensions)}`);
    const paths = { input, outputDir, output: join(outputDir, `output${extension}`) };
    await mkdir(outputDir);
    await writeFile(input, source.stream());
    const remark = await runCommand(workspace, {
      name,
      command,
      args: options.args.map((arg) => arg.replace(PLACEHOLDER, (_, key: keyof typeof paths) => paths[key])),
      env: { ...process.env, TMPDIR: folder, TMP: folder, TEMP: folder, ...options.env },
      outputFolder: outputDir,
      stdoutFile: options.args.some((arg) => /\{output(Dir)?\}/.test(arg)) ? undefined : paths.output,
      timeoutMs,
      maxOutputBytes,
    });
    const output = await findOutput(paths.output, outputDir, extension);
    if ("problem" in output) throw new ReaderError("handler_failed", `${name} ${output.problem}.${remark}`);
    yield* readOutput(output.file, source.path, readWith, context);
  } finally {
    await workspace.close();
  }
}

/** Taken from the handler's list, so that nothing of a file's own name reaches the command. */
function declaredExtension(path: string, extensions: readonly string[]): string {
  const declared = extensions.map(dotted);
  const matching = declared.filter((extension) => path.toLowerCase().endsWith(extension));
  return matching.sort((a, b) => b.length - a.length)[0] ?? declared[0] ?? "";
}

function dotted(extension: string | undefined): string {
  return extension ? `.${extension.replace(/^\*?\./, "").toLowerCase()}` : "";
}

/** The file that was asked for, or else the only one, or else the only one with the extension. */
async function findOutput(
  asked: string,
  folder: string,
  extension: string,
): Promise<{ file: string } | { problem: string }> {
  const entries = await readdir(folder, { withFileTypes: true });
  let files = entries.filter((entry) => entry.isFile()).map((entry) => join(folder, entry.name));
  const { length } = files;
  if (length > 1) files = files.includes(asked) ? [asked] : files.filter((file) => file.endsWith(extension));
  if (length > 1 && files.length !== 1)
    return { problem: `wrote ${length} files, where one ${extension} file was expected` };
  const [file] = files;
  return file && (await lstat(file)).size > 0 ? { file } : { problem: "gave no output" };
}
