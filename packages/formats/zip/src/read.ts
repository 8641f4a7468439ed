import { listArchive } from "@citable/archive";
import type { InnerFile, ReadContext, Source, WarningBlock } from "@citable/core";
import { isHiddenPath } from "@citable/core/internal";

/** What Finder and Explorer add to an archive. It is passed over even without `skipHidden`. */
const LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/;

/** Hands each entry to core, in order of name, so that packing the same files again gives the same chunks. */
export async function* readZip(
  source: Source,
  context: ReadContext,
): AsyncIterable<InnerFile | WarningBlock> {
  const listed = (await listArchive(source, context)).map((entry) => ({
    entry,
    name: entry.name.normalize("NFC"),
  }));
  const wanted = listed.filter(
    ({ name }) => !LITTER.test(name) && !(context.options.skipHidden && isHiddenPath(name)),
  );
  for (const { entry } of wanted) entry.reserve();
  wanted.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));

  const guessed = wanted.find(({ entry }) => entry.guessedEncoding);
  if (guessed) {
    context.warn(
      "encoding_guessed",
      `The archive does not say how its entries' names are encoded, so ${guessed.entry.guessedEncoding} is a guess. Set the encoding option if they look wrong.`,
    );
  }
  for (const { entry, name } of wanted) {
    if (!entry.isLink) yield { type: "file", name: name.replace(/^(\.?\/)+/, ""), stream: entry.stream };
    else
      yield {
        type: "warning",
        code: "symlink_skipped",
        message: `The entry ${name} is a symbolic link, which was not followed.`,
      };
  }
}
