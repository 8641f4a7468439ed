import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { paragraph, seeded } from "./edits.js";
import { folderWith } from "./reading.js";

/** A folder of Markdown files, and `change()`, which makes one seeded edit, rename, copy or deletion. */
export function changingFolder(seed, { files = 6, paragraphs = 30 } = {}) {
  const random = seeded(seed);
  const below = (count) => Math.floor(random() * count);
  const folder = folderWith();
  const contents = new Map();
  const block = () => (random() < 0.15 ? `${"#".repeat(1 + below(3))} Part ${below(50)}` : paragraph(random));
  const anyName = () => `${["", "a/", "a/b/", "é ü/"][below(4)]}file ${below(files * 3)}.md`;
  const placeFor = (name) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    return join(folder, name);
  };
  const put = (name, blocks) => {
    contents.set(name, blocks);
    writeFileSync(placeFor(name), blocks.join("\n\n"));
  };
  const create = () => put(anyName(), Array.from({ length: paragraphs }, block));
  const changes = [
    create,
    (name, blocks, at) => put(name, blocks.toSpliced(at, 0, block())),
    (name, blocks, at) => put(name, blocks.toSpliced(at, 1, block())),
    (name, blocks, at) => put(name, blocks.toSpliced(at, 1 + below(8))),
    (name, blocks) => put(name, [...blocks, ...blocks.slice(0, 8)]),
    (name, blocks) =>
      put(
        name,
        blocks.map((text) => text.replace(/^# Part/, "# Section")),
      ),
    (name, blocks) => put(name, random() < 0.3 ? [] : blocks.toReversed()),
    (_, blocks) => put(anyName(), blocks),
    (name, blocks) => {
      const next = anyName();
      renameSync(join(folder, name), placeFor(next));
      contents.delete(name);
      contents.set(next, blocks);
    },
    (name) => {
      rmSync(join(folder, name));
      contents.delete(name);
    },
  ];
  while (contents.size < files) create();
  return {
    folder,
    random,
    change() {
      const [name, blocks] = [...contents][below(contents.size)] ?? [];
      if (name) changes[below(changes.length)](name, blocks, below(blocks.length));
      else create();
    },
  };
}
