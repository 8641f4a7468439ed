import { basename } from "node:path";
import type { DocumentReader } from "@citable/core";
import { renderView } from "@citable/view";
import { UsageError } from "../exit.js";
import { inFlagWords, type Options } from "../flags.js";
import { counted, Report } from "../report.js";
import { targetsOf } from "../targets.js";
import { destinationOf, save } from "./destination.js";

/** Writes the page of one file, and gives the exit status. */
export async function view(
  reader: DocumentReader,
  given: string,
  givenOptions: Options,
  { out, quiet }: { out?: string; quiet?: boolean },
): Promise<number> {
  const report = new Report(quiet);
  const [target] = await targetsOf(reader, [given], givenOptions);
  if (target?.type !== "file")
    throw new UsageError(`${given} is a folder. view shows one file: name one in it.`);
  const { path, options } = target;
  const destination = destinationOf(out, given, basename(options.name ?? path));
  const page = await renderView(reader, given === "-" ? process.stdin : given, {
    ...options,
    onPicture: (done, total) => report.bar.draw(done, total, path),
    reword: inFlagWords,
  });
  const { failure } = page;
  const warnings = [...page.warnings, ...(failure ? [failure] : [])];
  report.add({ path, status: failure ? "failed" : "parsed", warnings, chunksProduced: page.chunksRead });
  // A mistyped name must not replace a good page with an empty one.
  if (failure?.code === "not_found") return report.closeWith("Wrote nothing");

  report.warn(
    path,
    page.omissions.map((message) => ({ code: "not_shown", message })),
  );
  await save(destination, page.html);
  return report.closeWith(`Wrote ${counted(page.chunksShown, "chunk")} to ${destination ?? "stdout"}`);
}
