import { BLOCKS, TABLE_PARTS } from "../parse/elements.js";
import type { Closer } from "../parse/open-elements.js";
import type { Element } from "../style/cascade.js";
import { type Css, DEFAULT_SIZE } from "../style/css.js";
import { PLAIN, type Style } from "./text-run.js";

/** Everything that an element hands down to the text within it. */
export interface Face {
  bold: boolean;
  italic: boolean;
  strike: boolean;
  code: boolean;
  script: Style["script"];
  href: string | undefined;
  underline: boolean;
  capitals: boolean;
  /** In points. */
  size: number;
  font: string | undefined;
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
  href: undefined,
  underline: false,
  capitals: false,
  size: DEFAULT_SIZE,
  font: undefined,
  align: "start",
};
const CODE = new Set(["code", "kbd", "samp", "tt"]);
/** Type that is moved off the line is a superscript or subscript when at most this part of the size beside it. */
const LARGEST_SCRIPT = 0.9;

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

  /** `sizeBeside` is that of the text before the element in its block, if there is any. */
  open({ name, attributes, css }: Element, sizeBeside: number | undefined): Closer {
    const around = this.face.size;
    const size = css.size && css.size.value * (css.size.isRelative ? around : 1);
    this.#set("size", size);
    this.#set("bold", css.bold);
    this.#set("italic", css.italic);
    this.#set("capitals", css.capitals);
    this.#set("font", css.font);
    // A line that is drawn through or under an element cannot be taken off its children.
    if (css.strike) this.#set("strike", true);
    if (css.underline) this.#set("underline", true);
    if (CODE.has(name)) this.#set("code", true);
    if (name === "a") this.#set("href", address(attributes.href));
    if (BLOCKS.has(name) || TABLE_PARTS.has(name) || css.display === "block") this.#set("align", css.align);
    else if (name === "sup" || name === "sub") this.#set("script", name === "sup" ? "super" : "sub");
    else if (css.shift === "super" || css.shift === "sub") this.#set("script", css.shift);
    else if (css.shift && css.shift !== "none" && size && size <= (sizeBeside ?? around) * LARGEST_SCRIPT)
      this.#set("script", css.shift === "up" ? "super" : "sub");
    const changes = this.#changes;
    this.#changes = undefined;
    return changes && (() => this.#undo(changes));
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
