import type { Flow, Found, Surroundings } from "../content/flow.js";
import type { Closer } from "../parse/open-elements.js";
import type { Tag } from "../parse/tokens.js";

/** What the reader of a widget, such as tabs or a macro, may ask of the page. */
export interface Host extends Surroundings {
  /** Where text goes now. */
  readonly flow: Flow;
  readonly characters: { readonly shown: number };
  /** Takes the text of the element being opened, which then writes nothing. */
  gather(use: (text: string) => void): Closer;
  /** Takes the blocks of the element being opened. */
  contain(tag: Tag, use: (found: Found[]) => void): Closer;
}

/** Text on one line, without space at its ends. */
export function oneLine(text: string | undefined): string {
  return text?.replace(/\s+/g, " ").trim() ?? "";
}

/** Writes the name of what follows, such as a tab's or a macro's, as a bold line that stays with it. */
export function addLabel(host: Host, text: string, line: number): void {
  host.flow.flush();
  const content = [{ text, bold: true }];
  const location = host.place(line, line);
  host.flow.found.push({
    block: { type: "paragraph", content, keepWithNext: true, location },
    margin: host.margin,
    isLabel: true,
  });
}
