import { ReaderError } from "@citable/core";
import { type Area, parseArea, WHOLE_SHEET } from "../a1.js";
import { readDefinedTables } from "../sheet/features.js";
import type { Sheet, Workbook } from "./workbook.js";

/** The cells of one sheet that the caller asked for. */
export interface Selection {
  sheet: Sheet;
  area: Area;
}

interface Reference {
  sheetName?: string;
  area: Area;
}

/** Applies `excelSheetName` and `excelA1Range`. The range may also be a defined name or a table's name. */
export async function select(workbook: Workbook): Promise<Selection[]> {
  const { excelSheetName, excelA1Range } = workbook.file.context.options;
  const named = excelSheetName === undefined ? undefined : findSheet(workbook, excelSheetName);
  const { sheetName, area } =
    excelA1Range === undefined
      ? { area: WHOLE_SHEET }
      : (parseReference(excelA1Range) ?? (await findNamed(workbook, excelA1Range, named)));
  const ranged = sheetName === undefined ? undefined : findSheet(workbook, sheetName);
  if (named && ranged && named !== ranged) {
    throw invalid(`The range ${excelA1Range} is on sheet "${ranged.name}", not on "${named.name}".`);
  }
  const only = named ?? ranged;
  return (only ? [only] : workbook.sheets).map((sheet) => ({ sheet, area }));
}

/** Excel ignores case in sheet names. Spaces around one are easy to miss, so they are ignored too. */
function findSheet({ sheets }: Workbook, name: string): Sheet {
  const sheet = sheets.find((one) => one.name === name) ?? sheets.find((one) => key(one.name) === key(name));
  if (sheet) return sheet;
  throw invalid(
    `There is no sheet "${name}". The sheets are ${sheets.map((one) => `"${one.name}"`).join(", ")}.`,
  );
}

function key(name: string): string {
  return name.normalize("NFC").trim().toLowerCase();
}

function parseReference(text: string): Reference | undefined {
  const mark = text.lastIndexOf("!");
  const area = parseArea(text.slice(mark + 1));
  if (!area || mark < 0) return area && { area };
  return {
    area,
    sheetName: text
      .slice(0, mark)
      .replace(/^'(.*)'$/, "$1")
      .replaceAll("''", "'"),
  };
}

async function findNamed(
  workbook: Workbook,
  wanted: string,
  preferred: Sheet | undefined,
): Promise<Reference> {
  const { file, names, sheets } = workbook;
  const ranges = names.flatMap(({ name, reference }) => {
    const range = parseReference(reference);
    return range && sheets.some((sheet) => sheet.name === range.sheetName) ? [{ name, ...range }] : [];
  });
  for (const { name: sheetName, part } of sheets) {
    const tables = part === undefined ? [] : await readDefinedTables(file, await file.relationships(part));
    for (const table of tables) ranges.push({ name: table.name, sheetName, area: table });
  }
  const matches = ranges.filter(({ name }) => key(name) === key(wanted));
  const match = matches.find(({ sheetName }) => sheetName === preferred?.name) ?? matches[0];
  if (match) return match;
  const known = [...new Set(ranges.map(({ name }) => name))].join(", ");
  throw invalid(
    `There is no range "${wanted}". Give cells such as A1:F40${known ? `, or one of these names: ${known}` : ""}.`,
  );
}

function invalid(message: string): ReaderError {
  return new ReaderError("invalid_option", message);
}
