import { child, children, isOn, type XmlElement } from "@citable/ooxml";
import type { Role } from "../items.js";
import { value } from "../values.js";
import {
  overlaidParagraph,
  overlaidRun,
  type ParagraphFormat,
  paragraphFormat,
  type RunFormat,
  runFormat,
} from "./formats.js";

/** Ends a loop of `w:basedOn`. Real styles have a handful of ancestors. */
const MAX_ANCESTORS = 32;

/** Word stores the names of built-in styles in English, whatever language it shows them in. */
const ROLES: readonly (readonly [RegExp, Role])[] = [
  [/^title$/i, "title"],
  [/^(?:intense ?)?quote$/i, "quote"],
  [/^(?:html ?preformatted|preformatted ?text|(?:source ?)?code(?: ?block)?)$/i, "code"],
  [/^caption$/i, "caption"],
  [/^(?:(?:toc|index) ?\d|table of (?:figures|authorities))$/i, "contents"],
];

/** A style with all that it inherits. */
export interface Style {
  /** Its id, then its ancestors'. */
  lineage: readonly string[];
  paragraph: ParagraphFormat;
  run: RunFormat;
  role?: Role;
  /** A table style that sets its first row apart. */
  marksFirstRow: boolean;
}

const NO_STYLE: Style = {
  lineage: [],
  paragraph: paragraphFormat(undefined),
  run: runFormat(undefined),
  marksFirstRow: false,
};

/** The styles part (ECMA-376 part 1, 17.7). */
export class Styles {
  /** The language of text that names none. */
  readonly language: string | undefined;
  readonly #elements = new Map<string, XmlElement>();
  readonly #resolved = new Map<string, Style>();
  readonly #defaultRun: RunFormat;
  readonly #defaultParagraphStyle: string | undefined;

  constructor(root: XmlElement | undefined) {
    for (const style of children(root, "w:style")) {
      const { "w:styleId": id = "", "w:type": type, "w:default": isDefault } = style.attributes;
      this.#elements.set(id, style);
      if (type === "paragraph" && isOn(isDefault)) this.#defaultParagraphStyle = id;
    }
    const defaults = child(root, "w:docDefaults", "w:rPrDefault", "w:rPr");
    const normal = this.#elements.get(this.#defaultParagraphStyle ?? "");
    this.#defaultRun = runFormat(defaults);
    this.language = value(normal, "w:rPr", "w:lang") ?? value(defaults, "w:lang");
  }

  get(id: string | undefined): Style {
    return id === undefined ? NO_STYLE : this.#resolve(id, 0);
  }

  /** The style of the paragraph that has these properties. */
  ofParagraph(properties: XmlElement | undefined): Style {
    return this.get(value(properties, "w:pStyle") ?? this.#defaultParagraphStyle);
  }

  /** The format of a run. Bold and italic in both its styles cancel out (17.7.3). */
  ofRun(properties: XmlElement | undefined, paragraph: Style): RunFormat {
    const character = this.get(value(properties, "w:rStyle")).run;
    const format = overlaidRun(overlaidRun(this.#defaultRun, paragraph.run), character);
    if (paragraph.run.bold && character.bold) format.bold = false;
    if (paragraph.run.italic && character.italic) format.italic = false;
    return properties ? overlaidRun(format, runFormat(properties)) : format;
  }

  #resolve(id: string, depth: number): Style {
    const known = this.#resolved.get(id);
    if (known) return known;
    const element = this.#elements.get(id);
    const parentId = value(element, "w:basedOn");
    const parent = parentId && depth < MAX_ANCESTORS ? this.#resolve(parentId, depth + 1) : NO_STYLE;
    const name = value(element, "w:name") ?? id;
    const role = ROLES.find(([pattern]) => pattern.test(name))?.[1];
    const style: Style = {
      lineage: [id, ...parent.lineage.slice(0, MAX_ANCESTORS)],
      paragraph: overlaidParagraph(
        overlaidParagraph(parent.paragraph, impliedOutline(name)),
        paragraphFormat(child(element, "w:pPr")),
      ),
      run: overlaidRun(parent.run, runFormat(child(element, "w:rPr"))),
      // Subtitles and cover lines are often based on the title's style.
      role: role ?? (parent.role === "title" ? undefined : parent.role),
      marksFirstRow:
        parent.marksFirstRow ||
        children(element, "w:tblStylePr").some((part) => part.attributes["w:type"] === "firstRow"),
    };
    this.#resolved.set(id, style);
    return style;
  }
}

/** Word gives the built-in heading styles their level even when the file does not. */
function impliedOutline(name: string): ParagraphFormat {
  const level = /^heading ?([1-9])$/i.exec(name)?.[1];
  return level ? { outline: Number(level) - 1 } : {};
}
