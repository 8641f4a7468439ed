import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createReader, ReaderError } from "citable";
import JSZip from "jszip";
import { expect, it } from "vitest";
import { SAMPLES } from "./support/cli.js";
import { seeded } from "./support/edits.js";

const ROUNDS = Number(process.env.MUTATIONS ?? 60);
const reader = createReader();
const below = (random, limit) => Math.floor(random() * limit);

const MUTATIONS = [
  (bytes, random) => bytes.subarray(0, below(random, bytes.length)),
  (bytes, random) => {
    const copy = Buffer.from(bytes);
    for (let flips = 1 + below(random, 8); flips > 0; flips--)
      copy[below(random, copy.length)] ^= 1 << below(random, 8);
    return copy;
  },
  (bytes, random) => {
    const at = below(random, bytes.length);
    return Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + below(random, 200))]);
  },
  (bytes, random) => {
    const odd = ["-1", "0", "99999999999", "1e9", "x", ""];
    const text = bytes
      .toString("latin1")
      .replace(/\d+/g, (digits) => (random() < 0.05 ? odd[below(random, odd.length)] : digits));
    return Buffer.from(text, "latin1");
  },
];

/** A container's checksums would stop most damage at the door, so there it is done to one part as often. */
async function mutate(bytes, random) {
  const mutation = MUTATIONS[below(random, MUTATIONS.length)];
  if (bytes.toString("latin1", 0, 2) !== "PK" || random() < 0.3) return mutation(bytes, random);
  const archive = await JSZip.loadAsync(bytes);
  const parts = Object.values(archive.files).filter((part) => !part.dir);
  const part = parts[below(random, parts.length)];
  if (random() < 0.1) archive.remove(part.name);
  else archive.file(part.name, mutation(await part.async("nodebuffer"), random));
  return archive.generateAsync({ type: "nodebuffer" });
}

it.each(readdirSync(SAMPLES))(
  "gives only chunks, warnings or a named error for a damaged %s",
  { timeout: 2000 * ROUNDS },
  async (name) => {
    const original = readFileSync(join(SAMPLES, name));
    const random = seeded(name.length);
    for (let round = 0; round < ROUNDS; round++) {
      const codes = [];
      let chunks = 0;
      try {
        for await (const chunk of reader.read(await mutate(original, random), { name, timeoutMs: 30_000 })) {
          chunks++;
          codes.push(...chunk.warnings.map((warning) => warning.code));
          expect(JSON.stringify(chunk), `round ${round}`).not.toMatch(/(?<!\\)\\u(?:00[01]|d[89a-f])/);
          expect(JSON.parse(JSON.stringify(chunk)), `round ${round}`).toEqual(chunk);
        }
        expect(chunks, `round ${round} ended in silence`).toBeGreaterThan(0);
      } catch (error) {
        if (!(error instanceof ReaderError) || error.code === "handler_failed") throw error.cause ?? error;
        codes.push(error.code);
      }
      expect(
        codes.filter((code) => /^(handler_failed|invalid_handler|timeout)$/.test(code)),
        `round ${round}`,
      ).toEqual([]);
    }
  },
);
