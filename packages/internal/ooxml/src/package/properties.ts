import type { Metadata } from "@citable/core";
import { child } from "../xml/element.js";
import type { OfficePackage } from "./office-package.js";

/** The package's core properties (ECMA-376 part 2, 8). */
export async function readProperties(file: OfficePackage): Promise<Metadata> {
  const part = (await file.relationships("")).ofType("core-properties")[0]?.target ?? "docProps/core.xml";
  if (!file.has(part)) return {};
  const root = await file.orWarn("the document's properties", () => file.tree(part));
  const value = (name: string) => child(root, name)?.text.trim();
  return {
    title: value("dc:title"),
    author: value("dc:creator"),
    subject: value("dc:subject"),
    description: value("dc:description"),
    keywords: value("cp:keywords"),
    language: value("dc:language"),
    created: value("dcterms:created"),
    modified: value("dcterms:modified"),
  };
}
