import { compose, type Matrix, mapX, mapY } from "../../geometry/matrix.js";
import { isSpace, settingOf } from "../baselines.js";
import type { Glyph, TextStyle } from "../engine.js";
import { traitsOf } from "../font-names.js";
import type { Space } from "../spaces.js";
import type { Tag } from "../tags.js";

/** What is used of a pdf.js font. */
export interface Font {
  loadedName: string;
  name?: string;
  bold?: boolean;
  black?: boolean;
  italic?: boolean;
  vertical?: boolean;
  isType3Font?: boolean;
  fontMatrix?: ArrayLike<number>;
  /** Has no `_map` where pdf.js can only pass the codes through. */
  toUnicode?: { _map?: unknown[] };
}

/** A glyph to show, or a step back in thousandths of an em. */
export type Shown =
  | number
  | { unicode: string; originalCharCode: number; width: number; isSpace: boolean; vmetric?: number[] }
  | null;

/** The part of the graphics state that sets text (ISO 32000-1, 9.3). */
export interface TextState {
  matrix: Matrix;
  /** From text space to user space, at the pen. */
  pen: Matrix;
  font: Font | undefined;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  rise: number;
  renderMode: number;
  fill: number;
}

/** Filling and then stroking the outline is how programs embolden a font that has no bold. */
const RENDER_FILL_AND_STROKE = 2;
/** A font's units, in ems, unless its matrix says otherwise. */
const FONT_UNIT = 0.001;

/** Gathers a page's glyphs, each as a stretch of its baseline. */
export class Typesetter {
  readonly glyphs: Glyph[] = [];
  readonly spaces: Space[] = [];
  readonly #styles = new Map<string, TextStyle>();
  #afterSpace = false;

  /** Sets one string, and moves the pen past it. */
  show(items: readonly Shown[], state: TextState, tag: Tag | undefined): void {
    const { font, fontSize, stretch, rise } = state;
    if (!font) return;
    const matrix = compose(state.pen, state.matrix);
    // Vertical writing runs down from the top centre of each glyph: it is read as a line that is turned.
    const along = compose(
      font.vertical ? [0, -1, 1, 0, -0.3 * fontSize, 0] : [stretch, 0, 0, 1, 0, rise],
      matrix,
    );
    const style = this.#styleOf(font, state, along);
    const unit = fontSize * (font.fontMatrix?.[0] ?? FONT_UNIT);
    const sign = font.vertical ? -1 : 1;
    let at = 0;
    for (const item of items) {
      if (item === null) continue;
      if (typeof item === "number") {
        at -= (sign * item * fontSize) / 1000;
        continue;
      }
      const advance = unit * (font.vertical ? -(item.vmetric?.[0] ?? -item.width) : item.width);
      const unmapped = !font.toUnicode?._map?.[item.originalCharCode];
      this.#add(item.unicode, unmapped, style, tag, along, at, at + advance);
      at += advance + sign * (state.charSpacing + (item.isSpace ? state.wordSpacing : 0));
    }
    state.pen = compose(font.vertical ? [1, 0, 0, 1, 0, -at] : [1, 0, 0, 1, at * stretch, 0], state.pen);
  }

  #add(
    text: string,
    unmapped: boolean,
    style: TextStyle,
    tag: Tag | undefined,
    along: Matrix,
    from: number,
    to: number,
  ): void {
    if (
      text === " " ||
      (text.length === 1 &&
        !unmapped &&
        isSpace(text.charCodeAt(0)) &&
        !(text === "\r" && style.font.startsWith("#")))
    ) {
      this.#afterSpace = true;
      this.spaces.push({ x: mapX(along, from, 0), y: mapY(along, from, 0) });
      return;
    }
    const [x, y] = [mapX(along, from, 0), mapY(along, from, 0)];
    const [endX, endY] = style.turn % 2 === 0 ? [mapX(along, to, 0), y] : [x, mapY(along, to, 0)];
    this.glyphs.push({
      left: Math.min(x, endX),
      top: Math.min(y, endY),
      right: Math.max(x, endX),
      bottom: Math.max(y, endY),
      text,
      style,
      afterSpace: this.#afterSpace,
      unmapped,
      tag,
    });
    this.#afterSpace = false;
  }

  #styleOf(font: Font, { fontSize, renderMode, fill }: TextState, matrix: Matrix): TextStyle {
    const { size, turn, slant } = settingOf(fontSize, matrix);
    const stroked = renderMode === RENDER_FILL_AND_STROKE;
    const key = `${font.loadedName} ${size} ${turn} ${slant} ${stroked} ${fill}`;
    let style = this.#styles.get(key);
    if (!style) {
      const name = font.isType3Font ? "" : (font.name ?? "").replace(/^[A-Z]{6}\+/, "");
      const traits = traitsOf(name);
      const bold = traits.bold || stroked || font.bold === true || font.black === true;
      const italic = traits.italic || font.italic === true;
      style = {
        font: name || `#${font.loadedName}`,
        bold,
        italic,
        monospace: traits.monospace,
        size,
        turn,
        slant,
        color: fill,
      };
      this.#styles.set(key, style);
    }
    return style;
  }
}
