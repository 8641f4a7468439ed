import { columnName, columnOf } from "../a1.js";

/** Quoted text, a quoted sheet name or a bracketed column name, which stay as they are; or a cell reference. */
const TOKEN = /"[^"]*"|'[^']*'|\[[^[\]]*\]|(?<![\w.$])(\$?)([A-Z]{1,3})(\$?)(\d+)(?![\w(!])/g;

/** A shared formula as it reads in a cell that lies `down` and `across` from the one that stores it. */
export function moveFormula(formula: string, down: number, across: number): string {
  return formula.replace(TOKEN, (token, fixedColumn, column: string | undefined, fixedRow, row) => {
    if (column === undefined) return token;
    const movedColumn = fixedColumn ? column : columnName(columnOf(column) + across);
    return `${fixedColumn}${movedColumn}${fixedRow}${fixedRow ? row : Number(row) + down}`;
  });
}

/** The address in `HYPERLINK("https://...", ...)`, when it is written out. */
export function linkOfFormula(formula: string): string | undefined {
  return formula.startsWith("HYPERLINK(")
    ? /^HYPERLINK\("([^"#][^"]*)"\s*[,)]/.exec(formula)?.[1]
    : undefined;
}
