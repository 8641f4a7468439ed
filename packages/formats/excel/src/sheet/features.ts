import { isDamage, isOn, type OfficePackage, type Relationships, type XmlElement } from "@citable/ooxml";
import { type Area, parseArea, WHOLE_SHEET } from "../a1.js";
import type { DefinedTable } from "../layout/header.js";
import { skipCells } from "./skip-cells.js";

/** What a sheet stores around its cells. */
export interface Features {
  merges: Area[];
  links: (Area & { href: string })[];
  /** Holds 1 at the number of each hidden column. */
  hiddenColumns: Uint8Array;
  /** The number of the last row that stays in view when the sheet scrolls. */
  lastFrozenRow?: number;
  headerFooter?: XmlElement;
  /** The programs behind embedded objects, by shape. */
  objects: Map<string, string>;
  /** The `control` elements of form and ActiveX controls, by shape. */
  controls: Map<string, XmlElement>;
}

const WANTED = new Set(["col", "mergeCell", "hyperlink", "headerFooter", "oleObject", "control", "pane"]);

/** Reads everything but the cells. Damage is left for the reading of the cells to meet and report. */
export async function readFeatures(
  file: OfficePackage,
  part: string,
  links: Relationships,
): Promise<Features> {
  const features: Features = {
    merges: [],
    links: [],
    hiddenColumns: new Uint8Array(WHOLE_SHEET.right + 1),
    objects: new Map(),
    controls: new Map(),
  };
  const select = (name: string, above: readonly string[]) =>
    WANTED.has(name) && !above.includes("customSheetView");
  try {
    for await (const batch of file.trees(part, select, skipCells)) {
      file.context.throwIfAborted();
      for (const element of batch) add(features, element, links);
    }
  } catch (error) {
    if (!isDamage(error)) throw error;
  }
  return features;
}

function add(features: Features, element: XmlElement, links: Relationships): void {
  const { name, attributes } = element;
  const area = parseArea(attributes.ref);
  if (name === "mergeCell" && area) features.merges.push(area);
  else if (name === "headerFooter") features.headerFooter = element;
  else if (name === "pane" && attributes.state?.startsWith("frozen"))
    features.lastFrozenRow ??= Number(attributes.ySplit) || undefined;
  else if (name === "oleObject")
    features.objects.set(attributes.shapeId ?? "", attributes.progId ?? "unknown");
  // An ActiveX control comes twice, and the fallback has no anchor.
  else if (name === "control" && !features.controls.has(attributes.shapeId ?? ""))
    features.controls.set(attributes.shapeId ?? "", element);
  else if (name === "col" && isOn(attributes.hidden)) {
    features.hiddenColumns.fill(1, Number(attributes.min), Number(attributes.max) + 1);
  } else if (name === "hyperlink" && area) {
    const target = links.get(attributes["r:id"])?.target;
    if (!target || target.startsWith("#")) return;
    features.links.push({ ...area, href: attributes.location ? `${target}#${attributes.location}` : target });
  }
}

/** The ranges that the author made tables (ECMA-376 part 1, 18.5). */
export async function readDefinedTables(file: OfficePackage, links: Relationships): Promise<DefinedTable[]> {
  const tables: DefinedTable[] = [];
  for (const { target } of links.ofType("table")) {
    const root = await file.orWarn("the definition of a table", () => file.tree(target));
    const { ref, displayName, name = "", headerRowCount } = root?.attributes ?? {};
    const area = parseArea(ref);
    if (area) tables.push({ ...area, name: displayName ?? name, headerRows: headerRowCount === "0" ? 0 : 1 });
  }
  return tables;
}
