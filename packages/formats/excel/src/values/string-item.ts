import type { Span } from "@citable/core";
import { type Attributes, decodeSymbols, isOn, type XmlListener } from "@citable/ooxml";

/** A stretch of a rich string. Without a font of its own, it takes that of the cell that shows it. */
type Run = Span & { ownFont: boolean };

/** A string as the workbook stores it. */
export type StoredText = string | readonly Run[];

/** Decodes the `_x000A_` escapes of `ST_Xstring` (ECMA-376 part 1, 22.9.2.19) and evens out line ends. */
export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text
    .replace(/_x([0-9A-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?/g, "\n");
}

/** The Unicode for text in a symbol font. Text with an unknown symbol stays as typed: it may be words in the wrong font. */
export function inSymbolFont(written: string, font: string | undefined): string {
  if (font === undefined) return written;
  const { text, lost } = decodeSymbols(written, font);
  return lost ? written : text;
}

/** The script that the value of a `vertAlign` element names. */
export function scriptOf(alignment: string | undefined): Span["script"] {
  if (alignment === "superscript") return "super";
  return alignment === "subscript" ? "sub" : undefined;
}

/**
 * Gathers one shared or inline string (18.4.8) without its phonetic runs. Of a run's formatting it keeps what
 * changes the meaning: superscript, subscript, strikethrough and symbol fonts.
 */
export class StringItem implements XmlListener {
  #text = "";
  #runs: Run[] | undefined;
  /** Set within a run that has properties. */
  #font: (Omit<Span, "text"> & { name?: string }) | undefined;
  #inText = false;
  #inPhonetic = false;

  open(name: string, attributes: Attributes): void {
    if (name === "t") this.#inText = !this.#inPhonetic;
    else if (name === "rPh") this.#inPhonetic = true;
    else if (name === "rPr") {
      this.#endRun();
      this.#font = {};
    } else if (!this.#font) return;
    else if (name === "rFont") this.#font.name = attributes.val;
    else if (name === "strike" && isOn(attributes.val ?? "1")) this.#font.strike = true;
    else if (name === "vertAlign") this.#font.script = scriptOf(attributes.val);
  }

  close(name: string): void {
    if (name === "t") this.#inText = false;
    else if (name === "rPh") this.#inPhonetic = false;
    else if (name === "r" && this.#font) this.#endRun();
  }

  text(text: string): void {
    if (this.#inText) this.#text += text;
  }

  /** The string gathered since the last call. */
  take(): StoredText {
    if (this.#runs) this.#endRun();
    const content = this.#runs ?? unescapeText(this.#text);
    this.#text = "";
    this.#runs = undefined;
    return content;
  }

  #endRun(): void {
    const { name, strike, script } = this.#font ?? {};
    const ownFont = this.#font !== undefined;
    const text = inSymbolFont(unescapeText(this.#text), name);
    this.#runs ??= [];
    const last = this.#runs.at(-1);
    if (last?.ownFont === ownFont && last.strike === strike && last.script === script) last.text += text;
    else if (text) this.#runs.push({ text, ownFont, ...(strike && { strike }), ...(script && { script }) });
    this.#text = "";
    this.#font = undefined;
  }
}
