import { CONTENT } from "../detect/content-types.js";
import { sniff } from "../detect/sniff.js";
import { messageOf } from "../errors.js";
import { extensionOf } from "../input/cited-path.js";
import { memorySource } from "../input/source.js";
import { dottedExtension } from "../registry.js";
import { DAMAGE } from "./damage.js";
import { fail } from "./failure.js";
import type { Checks, Sample, Subject } from "./subject.js";
import { attempt, baseline, hasContent, ownChunks } from "./trial.js";

/** Detection compares media types as they are written, so they must be in lower case and have no parameters. */
const MEDIA_TYPE = /^[a-z\d][a-z\d!#$&^_.+-]*\/[a-z\d][a-z\d!#$&^_.+-]*$/;
const BEHAVIORS = ["Mixed", "WarningChunksOnly", "ExceptionsOnly"];

/** What the manifest says of the handler is true. */
export const CAPABILITIES: Checks = {
  async "capabilities: extensions"(subject) {
    const extensions = subject.handler.extensions.map(dottedExtension);
    for (const { name } of subject.samples) {
      if (extensionOf(name) && !extensions.some((extension) => name.toLowerCase().endsWith(extension)))
        fail(`The extension of ${name} is not declared.`, "Add it to extensions, or rename the sample.");
    }
    for (const extension of extensions.flatMap((lower) => [lower, lower.toUpperCase()])) {
      if (await readsAnyAs(subject, `sample${extension}`)) continue;
      fail(
        `No sample gives text when it is named sample${extension}.`,
        "Ignore the case of source.path. Add a sample of that type, or take it out of extensions.",
      );
    }
  },

  async "capabilities: kind"(subject) {
    const { kind } = subject.handler;
    for (const sample of subject.samples) {
      const other = ownChunks(await attempt(subject, sample), sample).find((chunk) => chunk.kind !== kind);
      if (!other) continue;
      fail(
        `${sample.name} gives chunks of kind "${other.kind}", not "${kind}".`,
        "Keep kind constant, and declare extensions and mediaTypes that bring the sample to this handler.",
      );
    }
  },

  async "capabilities: mediaTypes"(subject) {
    const declared = subject.handler.mediaTypes ?? [];
    const malformed = declared.find((type) => !MEDIA_TYPE.test(type));
    if (malformed !== undefined)
      fail(
        `"${malformed}" cannot match a media type.`,
        "Write type/subtype in lower case, with no parameters.",
      );
    const found = new Set<string>();
    for (const sample of subject.samples) found.add(await requireDetection(subject, sample, declared));
    for (const { mediaType, family, description } of Object.values(CONTENT)) {
      if (family !== "signed" || !declared.includes(mediaType) || found.has(mediaType)) continue;
      fail(
        `mediaTypes has ${mediaType}, but no sample is ${description}.`,
        "Add such a sample, or take the type out.",
      );
    }
  },

  async "capabilities: warningBehavior"(subject) {
    const { warningBehavior = "Mixed" } = subject.handler;
    if (!BEHAVIORS.includes(warningBehavior))
      fail(`warningBehavior is "${warningBehavior}".`, `Use one of ${BEHAVIORS.join(", ")}.`);
    if (warningBehavior === "Mixed") return;
    const files = subject.samples.flatMap((sample) => [
      { ...sample, damage: "as given" },
      ...Object.values(DAMAGE).flatMap((spoil) => spoil(sample)),
    ]);
    for (const file of files) {
      const { thrown, warningCodes } = (await attempt(subject, file)).watch;
      const problem = `warningBehavior is ${warningBehavior}, but ${file.name}, ${file.damage}, makes the handler`;
      if (warningBehavior === "WarningChunksOnly" && thrown)
        fail(
          `${problem} throw: ${messageOf(thrown.error)}`,
          'Yield a warning instead, or declare "Mixed".',
          thrown.error,
        );
      if (warningBehavior === "ExceptionsOnly" && warningCodes.length > 0)
        fail(`${problem} warn of ${warningCodes[0]}.`, 'Throw a ReaderError instead, or declare "Mixed".');
    }
  },
};

async function readsAnyAs(subject: Subject, name: string): Promise<boolean> {
  for (const { bytes } of subject.samples)
    if (hasContent(await attempt(subject, { name, bytes }))) return true;
  return false;
}

/** Gives the type that core finds in a sample. If that is declared, the sample must be read without its name. */
async function requireDetection(
  subject: Subject,
  sample: Sample,
  declared: readonly string[],
): Promise<string> {
  const content = await sniff(memorySource(sample.name, sample.bytes));
  const { mediaType } = content;
  if (!declared.includes(mediaType)) {
    // Many formats are text or ZIP underneath, and a handler need not take part in detection at all.
    if (declared.length > 0 && content.family === "signed" && content !== CONTENT.zip)
      fail(`${sample.name} is ${content.description}, which mediaTypes lacks.`, `Add "${mediaType}".`);
  } else if (content.family !== "binary") {
    await baseline(subject, sample);
    const unnamed = await attempt(subject, { ...sample, name: "input" });
    if (!hasContent(unnamed)) {
      fail(
        `mediaTypes has ${mediaType}, but ${sample.name} gives no text without its extension.`,
        "Tell the format from the bytes, not from source.path, or take the type out.",
        unnamed.error,
      );
    }
  }
  return mediaType;
}
