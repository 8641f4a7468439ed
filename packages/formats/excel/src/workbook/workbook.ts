import { ReaderError } from "@citable/core";
import { child, descendants, isOn, type OfficePackage, type Relationships } from "@citable/ooxml";
import { type StoredText, unescapeText } from "../values/string-item.js";
import { readSharedStrings } from "./shared-strings.js";
import { type CellStyle, readStyles } from "./styles.js";

/** One tab of the workbook. */
export interface Sheet {
  name: string;
  /** Undefined when the workbook does not say where the sheet is stored. */
  part: string | undefined;
  hidden: boolean;
}

/** What all sheets share. */
export interface Workbook {
  file: OfficePackage;
  relationships: Relationships;
  sheets: Sheet[];
  /** Defined names, with references such as `Sales!$A$1:$F$40`. */
  names: { name: string; reference: string }[];
  strings: StoredText[];
  styles: CellStyle[];
  date1904: boolean;
}

/** Reads the workbook part (ECMA-376 part 1, 18.2) with its strings and styles. */
export async function readWorkbook(file: OfficePackage): Promise<Workbook> {
  const part = await file.mainPart("xl/workbook.xml");
  if (part.endsWith(".bin")) {
    throw new ReaderError("unsupported_format", "This is a binary workbook (.xlsb). Save it as .xlsx.");
  }
  const root = await file.tree(part);
  if (root.name !== "workbook") {
    throw new ReaderError(
      "corrupt",
      `The file is not a workbook: its main part, ${part}, holds ${root.name}.`,
    );
  }
  const relationships = await file.relationships(part);
  const partOf = (type: string) =>
    relationships.ofType(type)[0]?.target ?? [`xl/${type}.xml`].find((usual) => file.has(usual));
  const date1904 = isOn(child(root, "workbookPr")?.attributes.date1904);
  return {
    file,
    relationships,
    sheets: descendants(child(root, "sheets"), "sheet").map(({ attributes }, index) => ({
      name: unescapeText(attributes.name || `Sheet${index + 1}`),
      part: relationships.get(attributes["r:id"])?.target,
      hidden: attributes.state === "hidden" || attributes.state === "veryHidden",
    })),
    names: descendants(child(root, "definedNames"), "definedName")
      .filter(({ attributes }) => !isOn(attributes.hidden) && !attributes.name?.startsWith("_xlnm."))
      .map(({ attributes, text }) => ({ name: attributes.name ?? "", reference: text })),
    strings: await readSharedStrings(file, partOf("sharedStrings")),
    styles: await readStyles(file, partOf("styles"), date1904),
    date1904,
  };
}
