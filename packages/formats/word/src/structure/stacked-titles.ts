import { attachmentLabelOf, divisionLabelOf, hasTitleCapitals, isBareLabel } from "@citable/core/internal";
import type { Item, Paragraph } from "../items.js";
import {
  type BodyType,
  hasStrongType,
  isInFlow,
  isProse,
  isTitleLine,
  readsAsTitle,
  shownText,
  standsOut,
} from "./title-lines.js";

/** `CHAPTER TWENTY-SEVEN` and `Zwölfter Unterabschnitt` are shorter than this. */
const MAX_LABEL_CHARS = 32;
/** A title in the body's own type has nothing but its shortness and its capitals to show what it is. */
const MAX_PLAIN_TITLE_CHARS = 60;
/** A heading style is kept for the titles of chapters if this share of its uses stand under a bare label. */
const TITLE_STYLE_SHARE = 0.8;

const UNITS = "one|two|three|four|five|six|seven|eight|nine";
const SPELT = `${UNITS}|ten|eleven|twelve|(?:thir|four|fif|six|seven|eigh|nine)teen|(?:twen|thir|for|fif|six)ty(?:[ -](?:${UNITS}))?`;
const COUNT = String.raw`(?:\d{1,3}|[IVXL]{1,7}|${SPELT})[.:]?`;
const BARE_NUMBER = new RegExp(`^${COUNT}$`, "i");
/** Long novels and courses have labels that laws and contracts do not. */
const OTHER_LABEL = new RegExp(
  `^(?:chapter|lesson|module?|session|lektion|leçon|lección|урок) ${COUNT}$`,
  "i",
);

/** Whether a line holds only the label of a chapter, article or schedule, or only a number. */
export function bareLabelKind(line: string): "label" | "number" | undefined {
  if (line.length > MAX_LABEL_CHARS) return undefined;
  const text = line.replace(/\s+/g, " ").trim();
  if (BARE_NUMBER.test(text)) return "number";
  if (isBareLabel(text))
    return /^(?:not[ae]|item)/.test(divisionLabelOf(text)?.series ?? "") ? undefined : "label";
  const attachment = attachmentLabelOf(text);
  return OTHER_LABEL.test(text) || (attachment?.numeral && attachment.length === text.length)
    ? "label"
    : undefined;
}

/** The outline levels that a document gives to the titles under its labels, and not to subsections. */
export function titleLevels(paragraphs: readonly Paragraph[]): Set<number> {
  const uses = new Map<number, { all: number; stacked: number }>();
  for (const [at, { outlineLevel }] of paragraphs.entries()) {
    if (outlineLevel === undefined) continue;
    const { all, stacked } = uses.get(outlineLevel) ?? { all: 0, stacked: 0 };
    const above = paragraphs[at - 1];
    uses.set(outlineLevel, {
      all: all + 1,
      stacked: stacked + (above && bareLabelKind(shownText(above)) ? 1 : 0),
    });
  }
  return new Set(
    [...uses].flatMap(([level, { all, stacked }]) => (stacked >= all * TITLE_STYLE_SHARE ? level : [])),
  );
}

/** How a document sets its text and its titles. */
export interface Habits {
  body: BodyType;
  titleLevels: ReadonlySet<number>;
}

/** Whether `title` belongs to the label or number in the paragraph above it. `next` is what follows the two. */
export function isTitleOf(
  label: Paragraph,
  title: Item | undefined,
  next: Item | undefined,
  habits: Habits,
): title is Paragraph {
  if (!isTitleLine(title)) return false;
  const { body } = habits;
  const areCentred = label.alignment === "center" && title.alignment === "center";
  const [own, other] = [label.outlineLevel, title.outlineLevel];
  if (own && other && other > own) return areCentred || habits.titleLevels.has(other);
  if (bareLabelKind(shownText(label)) === "number") {
    // A number alone may be a page's or a figure, and `I` may be a letter in an index.
    if (own && other) return own === other;
    const isStrong = own !== undefined || hasStrongType(label, body);
    return isStrong && (other !== undefined || (areCentred && hasStrongType(title, body)));
  }
  // A lower heading may be only the first of several under the label.
  if (other) return other === 1 || areCentred || habits.titleLevels.has(other);
  if (title.role === "title") return true;
  if (/^["“‘«„]/.test(title.text) && !title.bold) return false;
  if (standsOut(title, body)) return true;
  const isPlainTitle =
    title.text.length <= MAX_PLAIN_TITLE_CHARS &&
    !/[\d,.!?]/.test(title.text) &&
    hasTitleCapitals(title.text);
  return isPlainTitle && isInFlow(next) && isProse(next.text);
}

/** Whether one paragraph holds a label and, after a line break, its title. */
export function holdsStackedTitle({ text, position }: Paragraph): boolean {
  const at = text.indexOf("\n");
  return (
    at > 0 && !position && bareLabelKind(text.slice(0, at)) === "label" && readsAsTitle(text.slice(at).trim())
  );
}
