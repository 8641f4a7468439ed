import { compose, type Matrix, mapRect } from "../../geometry/matrix.js";
import type { Glyph, Graphics } from "../engine.js";
import { addPath } from "../paths.js";
import type { Space } from "../spaces.js";
import { ARTIFACT, type Tag } from "../tags.js";
import { pointsOf } from "./paths.js";
import { type Font, type Shown, type TextState, Typesetter } from "./text.js";

/** One drawing operator, by its name in pdf.js's `OPS`. */
export interface Operator {
  name: string;
  values: readonly unknown[];
}

/** What the operators of a page refer to. */
export interface Resources {
  display: Matrix;
  tags: ReadonlyMap<string, Tag>;
  fontOf(id: string): Font | undefined;
  /** The name of an operator's code. */
  nameOf(code: number): string;
}

interface State extends TextState {
  /** `pen` at the start of the line. */
  line: Matrix;
  leading: number;
  stroke: number;
  fillAlpha: number;
  strokeAlpha: number;
}

interface Machine extends Resources {
  state: State;
  saved: State[];
  /** The tag in force within each open piece of marked content. */
  marks: (Tag | undefined)[];
  typesetter: Typesetter;
  graphics: Graphics;
}

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const UNIT_SQUARE = { left: 0, top: 0, right: 1, bottom: 1 };
const INITIAL: State = {
  matrix: IDENTITY,
  pen: IDENTITY,
  line: IDENTITY,
  font: undefined,
  fontSize: 0,
  charSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  rise: 0,
  leading: 0,
  renderMode: 0,
  fill: 0,
  stroke: 0,
  fillAlpha: 1,
  strokeAlpha: 1,
};

/** What each operator does to geometry. The rest, such as clips and dashes, do nothing to it. */
const EFFECTS: Readonly<Record<string, (machine: Machine, ...values: never[]) => unknown>> = {
  save,
  restore,
  transform: (machine, ...matrix: number[]) => transform(machine, matrix),
  paintFormXObjectBegin(machine, matrix: ArrayLike<number> | null) {
    save(machine);
    if (matrix) transform(machine, matrix);
  },
  paintFormXObjectEnd: restore,
  setGState(machine, entries: [string, unknown][]) {
    for (const [key, value] of entries) {
      if (key === "Font") setFont(machine, ...(value as [string, number]));
      else if (key === "ca") machine.state.fillAlpha = Number(value);
      else if (key === "CA") machine.state.strokeAlpha = Number(value);
    }
  },
  setFillRGBColor: (machine, hex: string) => set(machine, { fill: Number.parseInt(hex.slice(1), 16) }),
  setStrokeRGBColor: (machine, hex: string) => set(machine, { stroke: Number.parseInt(hex.slice(1), 16) }),

  beginText: (machine) => startLine(machine, IDENTITY),
  setTextMatrix: (machine, matrix: ArrayLike<number>) => startLine(machine, matrixOf(matrix)),
  moveText,
  setLeadingMoveText(machine, x: number, y: number) {
    set(machine, { leading: -y });
    moveText(machine, x, y);
  },
  nextLine: (machine) => moveText(machine, 0, -machine.state.leading),
  setFont,
  setLeading: (machine, leading: number) => set(machine, { leading }),
  setCharSpacing: (machine, charSpacing: number) => set(machine, { charSpacing }),
  setWordSpacing: (machine, wordSpacing: number) => set(machine, { wordSpacing }),
  setHScale: (machine, percent: number) => set(machine, { stretch: percent / 100 }),
  setTextRise: (machine, rise: number) => set(machine, { rise }),
  setTextRenderingMode: (machine, renderMode: number) => set(machine, { renderMode }),
  showText: ({ typesetter, state, marks }, items: Shown[]) => typesetter.show(items, state, marks.at(-1)),

  beginMarkedContent: (machine, name: { name?: string }) => beginMark(machine, name.name, undefined),
  beginMarkedContentProps: beginMark,
  endMarkedContent: ({ marks }) => marks.pop(),

  constructPath,
  paintImageXObject: addPicture,
  paintInlineImageXObject: addPicture,
  paintImageMaskXObject: addPicture,
  paintSolidColorImageMask: addPicture,
};

/** Follows a page's operators. Its glyphs come as stretches of their baselines. */
export function runOperators(
  operators: readonly Operator[],
  resources: Resources,
): { glyphs: Glyph[]; spaces: Space[]; graphics: Graphics } {
  const machine: Machine = {
    ...resources,
    state: { ...INITIAL, matrix: resources.display },
    saved: [],
    marks: [],
    typesetter: new Typesetter(),
    graphics: { rules: [], fills: [], shapes: [], pictures: [] },
  };
  for (const { name, values } of operators) EFFECTS[name]?.(machine, ...(values as never[]));
  return { glyphs: machine.typesetter.glyphs, spaces: machine.typesetter.spaces, graphics: machine.graphics };
}

function set(machine: Machine, change: Partial<State>): void {
  Object.assign(machine.state, change);
}

function save(machine: Machine): void {
  machine.saved.push({ ...machine.state });
}

function restore(machine: Machine): void {
  machine.state = machine.saved.pop() ?? machine.state;
}

function matrixOf(values: ArrayLike<number>): Matrix {
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = Array.from(values);
  return [a, b, c, d, e, f];
}

function transform(machine: Machine, values: ArrayLike<number>): void {
  set(machine, { matrix: compose(matrixOf(values), machine.state.matrix) });
}

function startLine(machine: Machine, line: Matrix): void {
  set(machine, { line, pen: line });
}

function moveText(machine: Machine, x: number, y: number): void {
  startLine(machine, compose([1, 0, 0, 1, x, y], machine.state.line));
}

function setFont(machine: Machine, id: string, fontSize: number): void {
  set(machine, { font: machine.fontOf(id), fontSize });
}

function beginMark({ marks, tags }: Machine, name: string | undefined, id: unknown): void {
  const artifact = name === "Artifact" && tags.size > 0 ? ARTIFACT : undefined;
  marks.push(marks.at(-1) ?? (typeof id === "number" ? tags.get(String(id)) : undefined) ?? artifact);
}

function constructPath(
  { state, graphics, nameOf }: Machine,
  paint: number,
  [data]: [Float32Array | null],
): void {
  const fill = /fill/i.test(nameOf(paint)) && state.fillAlpha > 0 ? state.fill : undefined;
  const stroke = /stroke/i.test(nameOf(paint)) && state.strokeAlpha > 0 ? state.stroke : undefined;
  if (!data || (fill === undefined && stroke === undefined)) return;
  addPath(graphics, pointsOf(data, state.matrix), { fill, stroke });
}

function addPicture({ state, graphics, marks }: Machine): void {
  graphics.pictures.push({ ...mapRect(state.matrix, UNIT_SQUARE), tag: marks.at(-1) });
}
