import type { RichText, Span } from "@citable/core";
import { type Attributes, isOn, type XmlListener } from "@citable/ooxml";

/** Decodes the `_x000A_` escapes of `ST_Xstring` (ECMA-376 part 1, 22.9.2.19) and evens out line ends. */
export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text
    .replace(/_x([0-9A-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?/g, "\n");
}

/**
 * Gathers one shared or inline string (18.4.8) without its phonetic runs. Of a run's formatting it keeps what
 * changes the meaning: superscript, subscript and strikethrough.
 */
export class StringItem implements XmlListener {
  #text = "";
  #spans: Span[] | undefined;
  #marks: Omit<Span, "text"> | undefined;
  #inText = false;
  #inPhonetic = false;

  open(name: string, attributes: Attributes): void {
    if (name === "t") this.#inText = !this.#inPhonetic;
    else if (name === "rPh") this.#inPhonetic = true;
    else if (name === "strike" && isOn(attributes.val ?? "1")) this.#mark({ strike: true });
    else if (name === "vertAlign" && attributes.val === "superscript") this.#mark({ script: "super" });
    else if (name === "vertAlign" && attributes.val === "subscript") this.#mark({ script: "sub" });
  }

  close(name: string): void {
    if (name === "t") this.#inText = false;
    else if (name === "rPh") this.#inPhonetic = false;
    else if (name === "r" && this.#marks) this.#endSpan();
  }

  text(text: string): void {
    if (this.#inText) this.#text += text;
  }

  /** The string gathered since the last call. */
  take(): RichText {
    if (this.#spans) this.#endSpan();
    const content = this.#spans ?? unescapeText(this.#text);
    this.#text = "";
    this.#spans = undefined;
    return content;
  }

  #mark(marks: Omit<Span, "text">): void {
    if (!this.#marks) this.#endSpan();
    this.#marks = { ...this.#marks, ...marks };
  }

  #endSpan(): void {
    this.#spans ??= [];
    if (this.#text) this.#spans.push({ text: unescapeText(this.#text), ...this.#marks });
    this.#text = "";
    this.#marks = undefined;
  }
}
