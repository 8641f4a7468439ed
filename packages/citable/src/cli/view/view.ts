import { basename } from "node:path";
import type { DocumentReader } from "@citable/core";
import { UsageError } from "../exit.js";
import type { Options } from "../flags.js";
import { counted, Report } from "../report.js";
import { targetsOf } from "../targets.js";
import { destinationOf, save } from "./destination.js";
import { gather } from "./gather.js";
import { htmlOf } from "./html.js";
import { limitOf } from "./limit.js";
import { picturesOf } from "./pictures.js";
import { rereadable } from "./rereadable.js";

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
  const name = basename(options.name ?? path);
  const destination = destinationOf(out, given, name);
  const file = await rereadable(given);
  const named = typeof file.input === "string" ? options : { ...options, name: options.name ?? path };
  const reading = await gather(reader.read(file.input, named));
  const { failure, count } = reading;
  const warnings = [...reading.warnings.values(), ...(failure ? [failure] : [])];
  report.add({ path, status: failure ? "failed" : "parsed", warnings, chunksProduced: count });
  // A mistyped name must not replace a good page with an empty one.
  if (failure?.code === "not_found") return report.closeWith("Wrote nothing");

  const bytes = reading.pages.size > 0 ? await file.pdfBytes() : undefined;
  const pictures =
    bytes && (await picturesOf(bytes, reading, options, (done, total) => report.bar.draw(done, total, path)));
  const omissions = [...reading.omissions, ...(pictures?.omissions ?? [])];
  report.warn(
    path,
    omissions.map((message) => ({ code: "not_shown", message })),
  );
  await save(
    destination,
    htmlOf({ name, reading, limit: limitOf(options), pages: pictures?.pages ?? [], omissions }),
  );
  return report.closeWith(`Wrote ${counted(reading.chunks.length, "chunk")} to ${destination ?? "stdout"}`);
}
