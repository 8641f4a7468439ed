import { TABLE_PARTS } from "../parse/elements.js";
import type { Closer } from "../parse/open-elements.js";
import { type Element, isBlockElement } from "../style/cascade.js";
import { type Css, DEFAULT_SIZE } from "../style/css.js";
import { PLAIN, type Style } from "./text-run.js";

/** Everything that an element hands down to the text within it. */
export interface Face {
  bold: boolean;
  italic: boolean;
  strike: boolean;
  code: boolean;
  script: Style["script"];
  /** The script comes from a style, which may only be there to line up boxes. */
  isMoved: boolean;
  href: string | undefined;
  underline: boolean;
  capitals: boolean;
  /** In points. */
  size: number;
  /** Empty in an ordinary font. */
  symbolFont: string;
  align: Css["align"];
}

/** One element's setting of one property. */
interface Setting {
  key: keyof Face;
  value: Face[keyof Face];
  isOpen: boolean;
}

const UNSTYLED: Readonly<Face> = {
  bold: false,
  italic: false,
  strike: false,
  code: false,
  script: undefined,
  isMoved: false,
  href: undefined,
  underline: false,
  capitals: false,
  size: DEFAULT_SIZE,
  symbolFont: "",
  align: "start",
};
const CODE = new Set(["code", "kbd", "samp", "tt"]);
/** Type that is moved off the line is a superscript or subscript when at most this part of the size beside it. */
const LARGEST_SCRIPT = 0.9;
/** As long as a few note marks. Longer text that a style moves is a label or a column. */
const LONGEST_SCRIPT = 12;

/** The formatting in force. Each property has a stack of its own, since inline elements may end out of order. */
export class Formatting {
  readonly face: Face = { ...UNSTYLED };
  readonly #stacks = new Map<keyof Face, Setting[]>();
  #style: Style | undefined = PLAIN;
  #changes: Setting[] | undefined;

  /** The part of the formatting that spans keep. */
  get style(): Style {
    this.#style ??= styleOf(this.face);
    return this.#style;
  }

  /** The same, for a piece of text of this length. */
  styleOfText(length: number): Style {
    return this.face.isMoved && length > LONGEST_SCRIPT
      ? styleOf({ ...this.face, script: undefined })
      : this.style;
  }

  /** `sizeBeside` is that of the text before the element in its block, if there is any. */
  open(element: Element, sizeBeside: number | undefined): Closer {
    const { name, attributes, css } = element;
    const { face } = this;
    const around = face.size;
    const size = css.size && css.size.value * (css.size.isRelative ? around : 1);
    if (size && size !== around) this.#set("size", size);
    if (css.bold === !face.bold) this.#set("bold", css.bold);
    if (css.italic === !face.italic) this.#set("italic", css.italic);
    if (css.capitals === !face.capitals) this.#set("capitals", css.capitals);
    if (css.symbolFont !== undefined && css.symbolFont !== face.symbolFont)
      this.#set("symbolFont", css.symbolFont);
    // A line that is drawn through or under an element cannot be taken off its children.
    if (css.strike) this.#set("strike", true);
    if (css.underline) this.#set("underline", true);
    if (CODE.has(name)) this.#set("code", true);
    if (name === "a") this.#set("href", address(attributes.href));
    if (name === "sup" || name === "sub") this.#set("script", name === "sup" ? "super" : "sub");
    else if (css.align || css.shift) {
      if (isBlockElement(element) || TABLE_PARTS.has(name) || css.display === "block")
        this.#set("align", css.align);
      else this.#move(css.shift, size !== undefined && size <= (sizeBeside ?? around) * LARGEST_SCRIPT);
    }
    const changes = this.#changes;
    this.#changes = undefined;
    return changes && (() => this.#undo(changes));
  }

  #move(shift: Css["shift"], isSmaller: boolean): void {
    if (!shift || shift === "none" || (!isSmaller && shift !== "super" && shift !== "sub")) return;
    if (!this.face.script) this.#set("isMoved", true);
    this.#set("script", shift === "super" || shift === "up" ? "super" : "sub");
  }

  #set<Key extends keyof Face>(key: Key, value: Face[Key] | undefined): void {
    if (value === undefined || value === this.face[key]) return;
    const setting = { key, value, isOpen: true };
    const stack = this.#stacks.get(key);
    if (stack) stack.push(setting);
    else this.#stacks.set(key, [setting]);
    this.#changes ??= [];
    this.#changes.push(setting);
    this.#show(key, value);
  }

  #undo(changes: readonly Setting[]): void {
    for (const setting of changes) {
      setting.isOpen = false;
      const stack = this.#stacks.get(setting.key) ?? [];
      while (stack.at(-1)?.isOpen === false) stack.pop();
      this.#show(setting.key, stack.at(-1)?.value ?? UNSTYLED[setting.key]);
    }
  }

  #show<Key extends keyof Face>(key: Key, value: Face[Key]): void {
    this.face[key] = value;
    if (IN_SPANS.has(key)) this.#style = undefined;
  }
}

const IN_SPANS = new Set<keyof Face>(["bold", "italic", "strike", "code", "script", "href"]);

function styleOf({ bold, italic, strike, code, script, href }: Face): Style {
  if (!(bold || italic || strike || code || script || href)) return PLAIN;
  const style: Style = {};
  if (bold) style.bold = true;
  if (italic) style.italic = true;
  if (strike) style.strike = true;
  if (code) style.code = true;
  if (script) style.script = script;
  if (href) style.href = href;
  return style;
}

/** An address that leads somewhere: not a script, inline data or a bare `#`. */
export function address(written: string | undefined): string | undefined {
  const value = written?.replace(/[\t\n]/g, "").trim();
  return !value || /^(#$|javascript:|vbscript:|data:)/i.test(value) ? undefined : value;
}
