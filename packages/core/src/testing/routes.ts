import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import type { Input } from "../input/input.js";
import { requireSame } from "./compare.js";
import { fail } from "./failure.js";
import type { Checks, Sample } from "./subject.js";
import { attempt, baseline } from "./trial.js";

/** Small and uneven, so that cuts fall inside characters, line ends and signatures. */
const PIECE_SIZES = [1, 2, 3, 1, 5, 7, 1, 13, 61];
/** Singly, so that no character escapes a cut. More would make a large sample slow. */
const SINGLE_BYTES = 4096;
const MARGIN_BYTES = 13;

/** However the bytes come, the chunks are the same. */
export const ROUTES: Checks = {
  async "input: a path, bytes, a Blob and streams agree"(subject) {
    for (const sample of subject.samples) {
      const expected = await baseline(subject, sample);
      await onDisk(sample, async (path) => {
        for (const [route, input] of Object.entries(routesOf(sample.bytes, path))) {
          requireSame(
            subject,
            expected,
            await attempt(subject, sample, { input: input() }),
            `When ${sample.name} comes as ${route}`,
            "Treat the source's bytes as a plain Uint8Array that may be a view: mind byteOffset and byteLength with .buffer.",
          );
        }
      });
    }
  },

  async "input: the size of the source's pieces does not matter"(subject) {
    for (const sample of subject.samples) {
      const expected = await baseline(subject, sample);
      for (const recut of [oddPieces, singleBytes])
        requireSame(
          subject,
          expected,
          await attempt(subject, sample, { recut }),
          `When source.stream() gives ${sample.name} in small pieces`,
          "A piece may end inside a character or a line. Carry the rest over, or use readText or readLines.",
        );
    }
  },

  async "input: the caller's bytes are not altered"(subject) {
    for (const sample of subject.samples) {
      await baseline(subject, sample);
      const input = new Uint8Array(sample.bytes);
      await attempt(subject, sample, { input });
      if (input.length === sample.bytes.length && Buffer.compare(input, sample.bytes) === 0) continue;
      fail(
        `Reading ${sample.name} changed or detached the caller's bytes.`,
        "Copy them, with new Uint8Array(bytes), before a parser writes to them or transfers them.",
      );
    }
  },

  async "input: source.path is not opened"(subject) {
    for (const sample of subject.samples) {
      await onDisk(sample, async (name) => {
        const expected = await baseline(subject, { ...sample, name });
        await rm(name);
        requireSame(
          subject,
          expected,
          await attempt(subject, { ...sample, name }),
          `When the name of ${sample.name} is not that of a file on disk`,
          "source.path is only a name. Use source.bytes(), source.read() or source.stream().",
        );
      });
    }
  },
};

function routesOf(bytes: Uint8Array, path: string): Record<string, () => Input> {
  const pieces = () => Readable.from(oddPieces(new Uint8Array(bytes)));
  const margin = Buffer.alloc(MARGIN_BYTES, "#");
  return {
    "a path": () => path,
    "a view of a larger buffer": () =>
      Buffer.concat([margin, bytes, margin]).subarray(MARGIN_BYTES, -MARGIN_BYTES),
    "a Blob": () => new Blob([new Uint8Array(bytes)]),
    "a Node stream": pieces,
    "a web stream": () => Readable.toWeb(pieces()),
  };
}

function* oddPieces(bytes: Uint8Array): Iterable<Uint8Array> {
  for (let at = 0; at < bytes.length; ) {
    for (const size of PIECE_SIZES) {
      if (at < bytes.length) yield bytes.subarray(at, at + size);
      at += size;
    }
  }
}

function* singleBytes(bytes: Uint8Array): Iterable<Uint8Array> {
  for (let at = 0; at < Math.min(bytes.length, SINGLE_BYTES); at++) yield bytes.subarray(at, at + 1);
  if (bytes.length > SINGLE_BYTES) yield bytes.subarray(SINGLE_BYTES);
}

async function onDisk(sample: Sample, work: (path: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "citable-conformance-"));
  try {
    const path = join(folder, sample.name);
    await writeFile(path, sample.bytes);
    await work(path);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
