/** A check box or an option button. */
export interface TickBox {
  kind: "check" | "option";
  state: "on" | "off" | "mixed";
  caption: string;
}

const MARKS = { check: { on: "☒", off: "☐", mixed: "▣" }, option: { on: "◉", off: "○", mixed: "○" } };
/** The caption that Office gives a new control. Authors shrink the control until it no longer shows. */
const STOCK_CAPTION =
  /^(?:check ?box|option ?button|kontrollkästchen|optionsfeld|case à cocher|case d'option|casilla(?: de verificación)?) ?\d+$/i;

/** The box as text: `☒ Oil leak`, or the mark alone where it has no caption of its own. */
export function tickBoxText({ kind, state, caption }: TickBox): string {
  const mark = MARKS[kind][state];
  const label = caption.replace(/\s+/g, " ").trim();
  return label === "" || STOCK_CAPTION.test(label) ? mark : `${mark} ${label}`;
}
