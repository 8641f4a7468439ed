import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { DocumentReader } from "@citable/core";
import { onTestFinished } from "vitest";

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** A folder with the given files, removed when the test ends. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "citable-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The files under a folder that this process holds open. Known on Linux only. */
export function openFilesIn(folder) {
  if (!existsSync("/proc/self/fd")) return [];
  const targets = readdirSync("/proc/self/fd").flatMap((fd) => {
    try {
      return [readlinkSync(`/proc/self/fd/${fd}`)];
    } catch {
      return [];
    }
  });
  return targets.filter((target) => target.startsWith(folder));
}

/** A handler for `.mock` files. */
export const mockHandler = (read, more = {}) => ({
  id: "mock",
  kind: "mock",
  extensions: [".mock"],
  read,
  ...more,
});

const readerOf = (blocks) => new DocumentReader({ handlers: [mockHandler(() => blocks)] });

export const chunksOfBlocks = (blocks, options = {}) =>
  collect(readerOf(blocks).read(Buffer.from("x"), { name: "a.mock", ...options }));

export const documentOfBlocks = (blocks) =>
  readerOf(blocks).readDocument(Buffer.from("x"), { name: "a.mock" });
