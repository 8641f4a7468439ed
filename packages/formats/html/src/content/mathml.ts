import type { Closer } from "../parse/open-elements.js";
import type { Tag } from "../parse/tokens.js";

const ACCENTS = new Map(
  Object.entries({
    "^": "hat",
    ˆ: "hat",
    "¯": "overline",
    "‾": "overline",
    "→": "vec",
    "~": "tilde",
    "˙": "dot",
  }),
);
const LARGE_OPERATOR = /^(?:[∑∏∫⋃⋂]|\\mathrm\{(?:lim|max|min)\})$/;
const ESCAPES: Record<string, string> = { "\\": "\\backslash ", "^": "^", "~": "~" };

/** Turns one MathML formula into LaTeX, each element as it ends. */
export class Formula {
  #parts: string[] = [];
  #text = "";
  /** The LaTeX that the formula was made from, where it carries it. */
  #source: string | undefined;

  get latex(): string {
    return this.#source || this.#parts.join("") + escaped(this.#text);
  }

  text(text: string): void {
    this.#text += text;
  }

  open(tag: Tag): Closer {
    const outer = this.#parts;
    this.#parts = [];
    return () => {
      const name = tag.name.replace(/^.*:/, "");
      const text = this.#text.replace(/[\u2061-\u2064]/g, "").replace(/\s+/g, " ");
      if (name === "annotation" && /tex$/i.test(tag.attributes.encoding ?? "")) this.#source = text.trim();
      outer.push(latexOf(name, this.#parts, escaped(text), tag));
      this.#parts = outer;
      this.#text = "";
    };
  }
}

function escaped(text: string): string {
  return text.trim().replace(/[\\{}$%&#_]/g, (sign) => ESCAPES[sign] ?? `\\${sign}`);
}

function latexOf(name: string, parts: string[], text: string, { attributes }: Tag): string {
  const [a = "", b = "", c = ""] = parts;
  const base = a.length === 1 ? a : `{${a}}`;
  switch (name) {
    case "annotation":
    case "annotation-xml":
    case "mphantom":
      return "";
    case "mi":
      return /^[a-z]{2,}$/i.test(text) ? `\\mathrm{${text}}` : text;
    case "mtext":
    case "ms":
      return text && `\\text{${text}}`;
    case "mspace":
      return "\\,";
    case "mfrac":
      return /^0[a-z]*$/.test(attributes.linethickness ?? "") ? `{${a} \\atop ${b}}` : `\\frac{${a}}{${b}}`;
    case "msqrt":
      return `\\sqrt{${parts.join("")}}`;
    case "mroot":
      return `\\sqrt[${b}]{${a}}`;
    case "msup":
      return `${base}^{${b}}`;
    case "msub":
      return `${base}_{${b}}`;
    case "msubsup":
    case "munderover":
      return `${base}_{${b}}^{${c}}`;
    case "munder":
      return LARGE_OPERATOR.test(a) ? `${a}_{${b}}` : `\\underset{${b}}{${a}}`;
    case "mover":
      return ACCENTS.has(b) ? `\\${ACCENTS.get(b)}{${a}}` : `\\overset{${b}}{${a}}`;
    case "mfenced":
      return (
        escaped(attributes.open ?? "(") +
        parts.join(attributes.separators?.trim().charAt(0) ?? ",") +
        escaped(attributes.close ?? ")")
      );
    case "mtable":
      return `\\begin{matrix}${parts.join(" \\\\ ")}\\end{matrix}`;
    case "mtr":
    case "mlabeledtr":
      return parts.join(" & ");
    default:
      // Unlike `join`, adding copies nothing, so rows within rows cost no more than their text.
      return parts.reduce((all, part) => all + part, "") + text;
  }
}
