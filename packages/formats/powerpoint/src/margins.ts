import { type Block, type MarginBlock, plainText, type RichText } from "@citable/core";
import { markedText } from "@citable/core/internal";
import { isOn, joinLines } from "@citable/ooxml";
import type { Page } from "./page.js";
import { placeholderOf } from "./shapes/placeholder.js";
import { type Shape, shapesOf } from "./shapes/shape.js";
import { readShapeTree } from "./shapes/shape-tree.js";
import type { Template } from "./templates.js";

/** Gives the text that slides repeat once: footers, and what layouts and masters draw behind them. */
export class Margins {
  readonly #drawn = new Map<Template, Shape[]>();
  /** By text, whether it has been given only for hidden slides so far. */
  readonly #given = new Map<string, boolean>();

  /** What is new among a slide's own margin shapes and the text behind it. */
  async newOn(slide: Page, own: readonly Shape[], hidden: boolean): Promise<MarginBlock[]> {
    const blocks: MarginBlock[] = [];
    for (const shape of [...(await this.#behind(slide)), ...own]) {
      const content = contentOf(shape);
      const text = plainText(content).replace(/\s+/g, " ").trim();
      // What is left around a slide number, such as the `/ 12` of `3 / 12`, says nothing.
      const says = shape.role === "sldNum" ? /\p{L}/u : /[\p{L}\p{N}]/u;
      const wasHidden = this.#given.get(text);
      if (!says.test(text) || wasHidden === false || wasHidden === hidden) continue;
      this.#given.set(text, hidden);
      const isAbove =
        shape.role === "hdr" || (shape.box && shape.box.bottom < slide.presentation.bounds.bottom / 2);
      blocks.push({ type: isAbove ? "pageHeader" : "pageFooter", content });
    }
    return blocks;
  }

  async #behind(slide: Page): Promise<Shape[]> {
    const { layout, master } = slide;
    if (!layout || !showsBackground(slide)) return [];
    const fromMaster = master && showsBackground(layout) ? await this.#drawnOn(master, slide) : [];
    return [...fromMaster, ...(await this.#drawnOn(layout, slide))];
  }

  /** A template's placeholders hold prompts, which no slide shows. */
  async #drawnOn(template: Template, { presentation, name, warnings }: Page): Promise<Shape[]> {
    const known = this.#drawn.get(template);
    if (known) return known;
    const page = { ...template, presentation, warnings, name: `the background of ${name}` };
    const all = shapesOf(await readShapeTree(page, (element) => !placeholderOf(element)));
    const shown = all.filter(({ blocks }) =>
      blocks.some((block) => block.type !== "image" && !block.location?.hidden),
    );
    this.#drawn.set(template, shown);
    return shown;
  }
}

function showsBackground({ root }: Page | Template): boolean {
  return isOn(root.attributes.showMasterSp ?? "1");
}

function contentOf({ blocks }: Shape): RichText {
  return joinLines(blocks.flatMap(asLines));
}

/** A table in a margin is a way to lay out a few words. */
function asLines(block: Block): Block[] {
  if (block.type !== "table") return [block];
  return [...(block.header ?? []), ...block.rows].map(({ cells }) => ({
    type: "paragraph",
    content: cells.map((cell) => (typeof cell === "string" ? cell : markedText(cell.content))).join(" "),
  }));
}
