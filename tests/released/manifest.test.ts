import { readFileSync } from "node:fs";
import { bootstrapHost, createReader } from "citable";
import { expect, it } from "vitest";
import { ROOT, SAMPLES } from "../support/cli.js";
import { collect } from "../support/reading.js";
import { manifestFileOf, RELEASES } from "./fixtures.js";

it.each(RELEASES)("starts a host from the manifest that %s saved", async (release) => {
  const options = {
    from: `${ROOT}packages/citable`,
    manifest: readFileSync(manifestFileOf(release), "utf8"),
  };
  const { reader, manifest, upgrades } = await bootstrapHost(options);
  const outline = ({ handlers }) => handlers.map(({ id, extensions }) => [id, extensions]);
  expect(outline(manifest)).toEqual(outline(JSON.parse(options.manifest)));
  expect(upgrades.map(({ id }) => id)).toContain("citable.word");

  const file = `${SAMPLES}/service-agreement.docx`;
  expect(await collect(reader.read(file))).toEqual(await collect(createReader().read(file)));
  await expect(bootstrapHost({ ...options, exactVersions: true })).rejects.toMatchObject({
    code: "handler_mismatch",
  });
});
