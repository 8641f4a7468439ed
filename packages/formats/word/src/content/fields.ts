import { child, children, decodeSymbols, type XmlElement } from "@citable/ooxml";
import { flag, integer, value } from "../values.js";

/** A field that has begun and not ended (ECMA-376 part 1, 17.16). */
export interface Field {
  code: string;
  /** False while its code is being read. */
  inResult: boolean;
  /** It lies within another field's code, so its result is not shown. */
  inOuterCode: boolean;
  /** The settings of a legacy form field. */
  form?: XmlElement;
  href?: string;
  isPageNumber: boolean;
  isContents: boolean;
  hasResult: boolean;
}

/** The open fields of a story. They nest, and may run over many paragraphs. */
export class Fields {
  readonly #open: Field[] = [];

  get current(): Field | undefined {
    return this.#open.at(-1);
  }

  begin(form?: XmlElement): void {
    const outer = this.current;
    this.#open.push({
      code: "",
      inResult: false,
      inOuterCode: outer !== undefined && (!outer.inResult || outer.inOuterCode),
      form,
      href: outer?.href,
      isPageNumber: false,
      isContents: outer?.isContents ?? false,
      hasResult: false,
    });
  }

  addCode(code: string): void {
    const field = this.current;
    if (field && !field.inResult) field.code += code;
  }

  separate(): void {
    const field = this.current;
    if (!field || field.inResult) return;
    field.inResult = true;
    const name = fieldName(field);
    if (name === "HYPERLINK") field.href = address(field.code);
    field.isPageNumber = name === "PAGE" || name === "NUMPAGES" || name === "SECTIONPAGES";
    field.isContents ||= name === "TOC" || name === "INDEX";
  }

  end(): Field | undefined {
    this.separate();
    const field = this.#open.pop();
    const outer = this.current;
    if (outer?.inResult && field?.hasResult) outer.hasResult = true;
    return field;
  }
}

/** The first word of a field's code. */
export function fieldName(field: Field): string {
  return /^\s*([a-z]+)/i.exec(field.code)?.[1]?.toUpperCase() ?? "";
}

/** What Word shows for a field that stores no result. Undefined when only Word can work it out. */
export function computedResult(field: Field): string | undefined {
  switch (fieldName(field)) {
    case "FORMCHECKBOX": {
      const box = child(field.form, "w:checkBox");
      return (flag(box, "w:checked") ?? flag(box, "w:default")) ? "☒" : "☐";
    }
    case "FORMDROPDOWN": {
      const list = child(field.form, "w:ddList");
      const chosen = integer(value(list, "w:result") ?? value(list, "w:default")) ?? 0;
      return value(children(list, "w:listEntry")[chosen]) ?? "";
    }
    case "FORMTEXT":
      return value(field.form, "w:textInput", "w:default") ?? "";
    case "MACROBUTTON":
    case "GOTOBUTTON": {
      // Older templates make their prompts from buttons that run nothing.
      const label = field.code.trim().replace(/^\S+\s*\S*\s*/, "");
      return /^\s*MACROBUTTON\s+(?:NoMacro|DoFieldClick)\b/i.test(field.code) || /^\[.*]$/.test(label)
        ? ""
        : label;
    }
    case "SYMBOL":
      return symbol(field.code);
    case "EQ":
      return overstrike(field.code);
    case "AUTONUM":
    case "AUTONUMLGL":
    case "AUTONUMOUT":
    case "LISTNUM":
      return undefined;
    default:
      return "";
  }
}

/** Word writes ruby and encircled characters as `EQ \o` fields. Other `EQ` fields are formulas. */
function overstrike(code: string): string | undefined {
  const ruby = /\\o\s*\\a[cdlr]\s*\(\\s\s*\\(?:up|do)\s*\d+\(([^()]*)\)[,;]([^()]*)\)\s*$/i.exec(code);
  if (ruby) return `${ruby[2]}(${ruby[1]})`;
  const enclosed = /^\s*eq\s*\\o\s*\\ac\s*\([○□△◇][,;]([^()]*)\)\s*$/i.exec(code);
  return enclosed ? `(${enclosed[1]})` : undefined;
}

function symbol(code: string): string | undefined {
  const point = Number(code.trim().split(/\s+/)[1]);
  if (!Number.isInteger(point) || point < 0 || point > 0xffff) return undefined;
  const { text, lost } = decodeSymbols(String.fromCharCode(point), /\\f\s*"([^"]*)"/.exec(code)?.[1]);
  return lost ? undefined : text;
}

/** A link to a bookmark in the same document has no address. */
function address(code: string): string | undefined {
  const words = code.match(/"[^"]*"|\S+/g)?.slice(1) ?? [];
  const unquoted = (word: string | undefined) => word?.replace(/^"|"$/g, "").replaceAll("\\\\", "\\");
  const target = words.find(
    (word, index) => !/^\\\w$/.test(word) && !/^\\[lot]$/.test(words[index - 1] ?? ""),
  );
  const anchor = words.includes("\\l") ? unquoted(words[words.indexOf("\\l") + 1]) : undefined;
  return withAnchor(unquoted(target), anchor);
}

/** A link's address from its two halves. */
export function withAnchor(target: string | undefined, anchor: string | undefined): string | undefined {
  if (!target || target.startsWith("#")) return undefined;
  return anchor ? `${target}#${anchor}` : target;
}
