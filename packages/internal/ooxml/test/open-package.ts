import { DocumentReader, type Warning } from "@citable/core";
import JSZip from "jszip";
import { OfficePackage } from "../src/index.js";

export type Parts = Record<string, string | Uint8Array>;

/** Zips the parts and runs `use` on them inside a real read. */
export async function withPackage<T>(
  parts: Parts,
  use: (file: OfficePackage) => Promise<T>,
): Promise<{ result: T; warnings: readonly Warning[] }> {
  const zip = new JSZip();
  for (const [name, content] of Object.entries(parts)) zip.file(name, content);
  const results: T[] = [];
  const reader = new DocumentReader({
    handlers: [
      {
        id: "probe",
        kind: "probe",
        extensions: [".probe"],
        mediaTypes: ["application/zip"],
        async *read(source, context) {
          results.push(await use(await OfficePackage.open(source, context)));
          yield { type: "paragraph", content: "read" };
        },
      },
    ],
  });
  const { warnings } = await reader.readDocument(await zip.generateAsync({ type: "uint8array" }), {
    name: "a.probe",
  });
  return { result: results[0] as T, warnings };
}

/** A relationships part. Each link is an id, a type, a target and, for an address, `External`. */
export function links(...entries: [string, string, string, "External"?][]): string {
  const base = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const xml = entries.map(
    ([id, type, target, mode = "Internal"]) =>
      `<Relationship Id="${id}" Type="${base}/${type}" Target="${target}" TargetMode="${mode}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${xml.join("")}</Relationships>`;
}
