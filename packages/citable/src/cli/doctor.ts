import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { type Capability, type DocumentReader, discoverHandlers, ReaderError } from "@citable/core";
import { installCommand, packageAdvice } from "@citable/core/internal";
import ocrManifest from "../../../formats/ocr/package.json" with { type: "json" };
import manifest from "../../package.json" with { type: "json" };
import { EXIT } from "./exit.js";
import { externalPackage, ocrPackage } from "./optional-handlers.js";
import { write } from "./output.js";

const OPTIONAL = [
  {
    name: "pdfjs-dist",
    adds: "a second PDF engine, for --pdf-engine and for files that PDFium refuses",
    install: "pdfjs-dist@5.6.205",
  },
  { name: "@langchain/core", adds: "the loader in citable/langchain", install: "@langchain/core@1" },
];

const OLDER_FORMATS = [".doc", ".xls", ".ppt", ".rtf", ".odt", ".ods", ".odp", ".xlsb"];

/** How to get OCR, or false if it is here. The package built from git holds its code, and lacks its libraries. */
async function ocrAdvice(): Promise<string | false> {
  if (!(await ocrPackage())) return packageAdvice({ name: "@citable/ocr" });
  const absent = Object.entries(ocrManifest.dependencies)
    .filter(([name]) => !name.startsWith("@citable/") && !isInstalled(name))
    .map(([name, version]) => (/^\d/.test(version) ? `${name}@${version}` : name));
  return !isInstalled("@citable/ocr") && absent.length > 0 && `run ${installCommand()} ${absent.join(" ")}`;
}

/** What would add each kind of file that the everyday adapters do not read. */
function remedies(has: { external: boolean; libreOffice: boolean }, toGetOcr: string | false) {
  const steps = (...all: (string | false)[]) => all.filter(Boolean).join(", then ");
  return [
    {
      extensions: OLDER_FORMATS,
      remedy: steps(
        !has.external && packageAdvice({ name: "@citable/external" }),
        !has.libreOffice && "install LibreOffice",
        "pass --libreoffice",
      ),
    },
    {
      extensions: [".png", ".jpg", ".tiff"],
      remedy: steps(toGetOcr, "pass --ocr, which reads scanned PDFs too"),
    },
    { extensions: [".eml", ".msg"], remedy: "add a handler of your own with --handler" },
  ];
}

/** `citable doctor`: what is installed and works, and what would add what is missing. */
export async function doctor(reader: DocumentReader, { json }: { json?: boolean }): Promise<number> {
  const capabilities = reader.getCapabilities();
  const handlers = [];
  for (const capability of capabilities) {
    const { id, package: name, version, extensions } = capability;
    handlers.push({ id, package: name, version, extensions, problem: await problemWith(reader, capability) });
  }
  const isRead = (extension: string) => capabilities.some(({ extensions }) => extensions.includes(extension));
  const external = await externalPackage();
  const libreOffice = (await external?.findLibreOffice()) ?? null;
  const report = {
    version: manifest.version,
    node: process.versions.node,
    cores: availableParallelism(),
    handlers,
    optional: OPTIONAL.map((peer) => ({ ...peer, installed: isInstalled(peer.name) })),
    libreOffice,
    unloaded: await unloadedPackages(capabilities),
    missing: remedies({ external: Boolean(external), libreOffice: Boolean(libreOffice) }, await ocrAdvice())
      .map((group) => ({
        ...group,
        extensions: group.extensions.filter((each) => !isRead(each)),
      }))
      .filter((group) => group.extensions.length > 0),
  };

  const section = (title: string, lines: string[]) =>
    lines.length > 0 ? `\n${title}\n${lines.map((line) => `  ${line}\n`).join("")}` : "";
  const text = [
    `citable ${report.version} on Node ${report.node}, ${report.cores} cores\n`,
    section(
      "Handlers",
      handlers.map(
        ({ id, version, extensions, problem }) =>
          `${problem ? "BROKEN" : "ok    "} ${`${id} ${version ?? ""}`.padEnd(26)} ${problem ?? extensions.join(" ")}`,
      ),
    ),
    section(
      "Optional",
      report.optional.map(({ name, adds, install, installed }) =>
        installed
          ? `ok     ${name}: ${adds}`
          : `absent ${name}: ${adds}. Run: ${installCommand()} ${install}`,
      ),
    ),
    section(
      "Programs",
      external
        ? [
            libreOffice
              ? `ok     LibreOffice ${libreOffice.version}: ${libreOffice.path}`
              : "absent LibreOffice: it is not on PATH, nor at CITABLE_SOFFICE",
          ]
        : [],
    ),
    section(
      "Installed here, and not loaded",
      report.unloaded.map(
        ({ package: name, extensions }) => `${extensions.join(" ")}: pass --handler ${name}`,
      ),
    ),
    section(
      "Not read",
      report.missing.map(({ extensions, remedy }) => `${extensions.join(" ")}: ${remedy}`),
    ),
  ];
  await write(json ? `${JSON.stringify(report, undefined, 2)}\n` : text.join(""));
  return handlers.some(({ problem }) => problem) ? EXIT.failed : EXIT.done;
}

/** Makes the handler load its parser, by giving it a line of text. Refusing that is fine; failing is not. */
async function problemWith(reader: DocumentReader, { extensions }: Capability): Promise<string | null> {
  try {
    await reader.readDocument(Buffer.from("probe\n"), {
      name: `probe${extensions[0] ?? ""}`,
      timeoutMs: 30_000,
    });
    return null;
  } catch (error) {
    if (!(error instanceof ReaderError)) throw error;
    return ["handler_failed", "invalid_handler", "invalid_option", "timeout"].includes(error.code)
      ? error.message
      : null;
  }
}

/** It looks at the folders, since a package need not export its package.json. */
function isInstalled(name: string): boolean {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  return folders.some((folder) => existsSync(join(folder, name, "package.json")));
}

/** Adapters among the working directory's dependencies. Its package.json is not ours to fail on. */
async function unloadedPackages(loaded: readonly Capability[]) {
  const found = await discoverHandlers({ prefix: "" }).catch(() => []);
  return found.filter(({ id }) => !loaded.some((capability) => capability.id === id));
}
