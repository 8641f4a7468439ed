import { existsSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Block, type InnerFile, type ReadContext, ReaderError, type Source } from "@citable/core";
import { runCommand } from "../process/run-command.js";
import { openWorkspace } from "../process/workspace.js";
import { readOutput } from "../read-output.js";
import type { Application } from "./applications.js";
import { buildOf, lacksApplication, locate } from "./find.js";
import { freezePptx } from "./freeze/pptx.js";
import type { LibreOfficeOptions } from "./handler.js";
import { passwordError, prepareInput } from "./prepare-input.js";
import { environmentIn, writeProfile } from "./profile.js";

/** Converts the source to OOXML, and reads that with our adapter. */
export async function* readThroughLibreOffice(
  application: Application,
  { path, ...limits }: LibreOfficeOptions,
  source: Source,
  context: ReadContext,
): AsyncIterable<Block | InnerFile> {
  const command = locate(path);
  if (!command) throw notInstalled(path ?? process.env.CITABLE_SOFFICE);
  const workspace = await openWorkspace(context.signal);
  try {
    const { folder } = workspace;
    const input = join(folder, "document");
    const profile = join(folder, "profile");
    const outputFolder = join(folder, "out");
    const { importFilter, isEncrypted } = await prepareInput(application, source, input, context);
    await writeProfile(profile, buildOf(command)?.id);
    await mkdir(outputFolder);
    const args = [
      `-env:UserInstallation=${pathToFileURL(profile).href}`,
      ...["--headless", "--norestore", "--nolockcheck", `--infilter=${importFilter}`],
      ...[
        "--convert-to",
        `${application.target}:${application.exportFilter}`,
        "--outdir",
        outputFolder,
        input,
      ],
    ];
    const run = { name: "LibreOffice", command, args, env: environmentIn(folder), outputFolder, ...limits };
    const output = join(outputFolder, `document.${application.target}`);
    // Some versions exit with 0 when they cannot load a file, and others do not.
    await runCommand(workspace, run).catch((error) => {
      if (!(error instanceof ReaderError && error.message.includes("could not be loaded"))) throw error;
    });
    if (!existsSync(output)) throw isEncrypted ? passwordError() : notConverted(application, command);
    const frozen = application.target === "pptx" ? await freezePptx(output, context) : output;
    yield* readOutput(frozen, source.path, application.adapter(), context);
  } finally {
    await workspace.close();
  }
}

function notInstalled(named: string | undefined): ReaderError {
  const where = named ? ` at ${named}` : "";
  return new ReaderError(
    "handler_missing",
    `LibreOffice was not found${where}. Install it, or set CITABLE_SOFFICE to its soffice program.`,
  );
}

/** LibreOffice says the same of a damaged file and of one whose program is not installed. */
function notConverted({ name }: Application, command: string): ReaderError {
  if (!lacksApplication(command, name))
    return new ReaderError("corrupt", `LibreOffice ${name} could not open the file, which may be damaged.`);
  const message = `LibreOffice is installed without ${name}. Install libreoffice-${name.toLowerCase()}.`;
  return new ReaderError("handler_missing", message);
}
