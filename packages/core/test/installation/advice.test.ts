import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { folderWith } from "../../../../tests/support/reading.js";
import { installCommand, packageAdvice } from "../../src/installation/advice.js";
import { locateInstallation } from "../../src/installation/locate.js";

const CORE = "node_modules/@citable/core";
const OCR = { name: "@citable/ocr" };

/** A folder with these package.json files and others, and the installation of a core that lies in `coreFolder`. */
function installed(coreFolder: string, manifests: Record<string, object>, files = {}) {
  const written = Object.entries(manifests).map(([at, json]) => [
    join(at, "package.json"),
    JSON.stringify(json),
  ]);
  const folder = folderWith({ ...Object.fromEntries(written), ...files });
  return { folder, installation: locateInstallation(join(folder, coreFolder, "dist/index.js")) };
}

function tarball(dependencies = {}) {
  const entry = (name: string, text: string) =>
    `${name.padEnd(124, "\0")}${text.length.toString(8).padStart(11, "0")}`.padEnd(512, "\0") +
    text.padEnd(Math.ceil(text.length / 512) * 512, "\0");
  return gzipSync(
    entry("package/LICENSE", "x".repeat(600)) +
      entry("package/package.json", JSON.stringify({ dependencies })),
  );
}

describe("from a registry", () => {
  const manifests = { ".": { dependencies: { citable: "^0.1.0" } }, [CORE]: { name: "@citable/core" } };

  it("names the package, and the project only when npm would not find it", () => {
    const { folder, installation } = installed(CORE, manifests);
    expect(packageAdvice({ ...OCR, version: "0.1.0", host: folder }, installation)).toBe(
      "run npm install @citable/ocr@0.1.0",
    );
    expect(installCommand(installation, join(folder, "below"))).toBe("npm install");
    expect(installCommand(installation, folderWith()).replaceAll('"', "")).toBe(
      `npm install --prefix ${folder}`,
    );
  });

  it("installs beside a global package", () => {
    const { folder, installation } = installed(CORE, { [CORE]: manifests[CORE] });
    expect(installCommand(installation, folder)).toBe("npm install --global");
  });
});

describe("from tarballs", () => {
  function adviceWith(files: object, version?: string) {
    const { folder, installation } = installed(
      CORE,
      {
        ".": { dependencies: { "@citable/core": "file:my packs/citable-core-0.1.0.tgz" } },
        [CORE]: { name: "@citable/core" },
        "node_modules/@citable/pdf": {},
      },
      Object.fromEntries(
        Object.entries(files).map(([name, bytes]) => [`my packs/citable-${name}.tgz`, bytes]),
      ),
    );
    const advice = packageAdvice({ ...OCR, version, host: folder }, installation);
    return advice.replaceAll(join(folder, "my packs", "citable-"), "");
  }
  const FILES = {
    "ocr-0.1.9": tarball(),
    "ocr-0.1.10": tarball({ "@citable/pdf": "0.1.0", "@citable/openai": "0.1.0", sharp: "1" }),
    "openai-0.1.0": tarball(),
    "openai-0.1.1": tarball(),
  };

  it("names the newest, with the versions that it needs of what is not installed", () => {
    expect(adviceWith(FILES)).toBe('run npm install "ocr-0.1.10.tgz" "openai-0.1.0.tgz"');
  });

  it("names the version that is asked for", () => {
    expect(adviceWith(FILES, "0.1.9")).toBe('run npm install "ocr-0.1.9.tgz"');
  });

  it.each([
    ["gone", {}],
    ["damaged", { ...FILES, "openai-0.1.0": "not gzip" }],
  ])("says how to make a tarball that is %s", (_, files) => {
    expect(adviceWith(files)).toContain("npm run pack");
  });
});

it("names the entry of the git package that holds one of ours, and installs any other", () => {
  const own = { name: "citable", exports: { "./ocr": {} }, citable: { handlers: [{ id: "citable.word" }] } };
  const { folder: host, installation } = installed("node_modules/citable", { "node_modules/citable": own });
  const adviceOn = (name: string) => packageAdvice({ name, host }, installation);
  expect(adviceOn("@citable/ocr")).toContain('from "citable/ocr"');
  expect(adviceOn("@citable/word")).toContain('from "citable"');
  expect(adviceOn("acme-memos")).toBe("run npm install acme-memos");
});

it("never has npm install into a checkout", () => {
  const { folder, installation } = installed("packages/core", {
    ".": { name: "citable", config: { pnpm: "pnpm@10.0.0" } },
    "packages/core": { name: "@citable/core" },
    "packages/formats/ocr": OCR,
  });
  expect(installCommand(installation)).toMatch(/^npx pnpm@10\.0\.0 --dir .* add /);
  expect(packageAdvice({ ...OCR, host: folder }, installation)).toMatch(/^work in a folder outside/);
  expect(packageAdvice({ ...OCR, host: folderWith() }, installation)).toMatch(
    /^run npm install .*formats.ocr"?$/,
  );
});

it("assumes nothing in another program's bundle", () => {
  expect(installed(".", { ".": { name: "app" } }).installation).toEqual({ kind: "bundle" });
});
