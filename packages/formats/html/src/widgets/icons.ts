import { PLAIN } from "../content/text-run.js";
import type { Closer } from "../parse/open-elements.js";
import { type Element, hasClass } from "../style/cascade.js";
import { type Host, oneLine } from "./host.js";
import { isLigatureIcon, signOfIcon, signOfLigature } from "./icon-signs.js";

/** A cell, or an item of a list. */
interface Slot {
  /** What to write if it has nothing else, such as its tooltip. */
  fallback?: string;
  hasIcon: boolean;
}

/** An element that may be an icon, which only its end shows. */
interface Candidate {
  label?: string;
  tooltip?: string;
  sign?: string;
}

const TEXT_ELEMENTS = new Set(["p", "span", "div", "font", "b", "tr", "br"]);
const CELL_ROLE = /^(?:cell|gridcell|columnheader|rowheader)$/;
const BOX_ROLE = /^(?:checkbox|switch|radio)$/;
const MAY_BE_ICON = /^(?:svg|i|span|em|div|img|abbr|[a-z]+-icon)$/;
const BULLET_ELEMENTS = new Set(["i", "svg", "span"]);
const TYPED_INPUT = /^(?:text|number|date|time|email|tel|url)$/;
/** Longer text describes a picture or is a script's data, and is no value. */
const LONGEST_LABEL = 80;
/** How far above a check box its label, paragraph or form may be, and above an icon its button. */
const FARTHEST_HOLDER = 6;

/** Gives words to icons and form controls, where they are the values of cells and of items. */
export class Icons {
  #slot: Slot | undefined;
  #candidate: Candidate | undefined;
  /** How many links and buttons are open. Their icons name an action, as a cross does that deletes a row. */
  #actions = 0;
  #inCell = false;
  /** In a check box that the page draws itself. */
  #inControl = false;
  #hasTicks = false;

  constructor(private readonly host: Host) {}

  /** Whether an element that is hidden holds a value, as a check box does that the page draws in its own way. */
  reveals({ name, attributes }: Element): boolean {
    return this.#inCell && name === "input" && attributes.type === "checkbox";
  }

  /** Takes the `<title>` of a drawing. */
  addTitle(title: string): void {
    if (this.#candidate) this.#candidate.label ||= oneLine(title);
  }

  open(element: Element): Closer {
    const { name, attributes } = element;
    if (element.isBare && TEXT_ELEMENTS.has(name)) return undefined;
    const { role } = attributes;
    if (name === "td" || name === "th" || (role && CELL_ROLE.test(role)))
      return this.#enterSlot(element, true);
    if (name === "li" || name === "dd" || role === "listitem") return this.#enterSlot(element, false);
    if (name === "input" || (role && BOX_ROLE.test(role))) return this.#enterControl(element);
    if (isLigatureIcon(element)) return this.#enterLigature(element);
    if (this.host.margin) return undefined;
    if (!this.#slot) return BULLET_ELEMENTS.has(name) ? void this.#writeBullet(element) : undefined;
    if (name === "a" || name === "button" || role === "button") {
      if (name === "a" && attributes.href === undefined) return undefined;
      this.#slot.fallback ||= short(attributes["aria-label"] ?? attributes.title);
      this.#actions++;
      return () => void this.#actions--;
    }
    if (name === "use" && this.#candidate) this.#candidate.sign ??= signOfIcon(element);
    return MAY_BE_ICON.test(name) ? this.#enterCandidate(element) : undefined;
  }

  #enterSlot(element: Element, isCell: boolean): Closer {
    const { host } = this;
    const { attributes, line, parent } = element;
    const outer = this.#slot;
    const wasInCell = this.#inCell;
    const actions = this.#actions;
    const slot: Slot = {
      fallback: element.isBare ? undefined : short(attributes["aria-label"] ?? attributes.title),
      hasIcon: false,
    };
    const { flow } = host;
    const { shown } = host.characters;
    const blocks = flow.found.length;
    this.#slot = slot;
    this.#inCell ||= isCell;
    if (isCell) this.#actions = 0;
    // Confluence's pages and exports.
    if (parent?.classes.includes("inline-task-list"))
      this.#say(box(element.classes.includes("checked")), line);
    return () => {
      const isBlank = !slot.hasIcon && host.characters.shown === shown && flow.isEmpty;
      if (isCell && isBlank && flow.found.length === blocks && slot.fallback) this.#say(slot.fallback, line);
      if (element.name === "dd" || attributes.role) flow.end();
      this.#slot = outer;
      this.#inCell = wasInCell;
      this.#actions = actions;
    };
  }

  #enterControl(element: Element): Closer {
    const { name, attributes, line } = element;
    const type = (name === "input" ? (attributes.type ?? "text") : (attributes.role ?? "")).toLowerCase();
    if (this.host.margin) return undefined;
    if (!BOX_ROLE.test(type)) {
      if (this.#inCell && TYPED_INPUT.test(type) && attributes.value)
        this.#say(oneLine(attributes.value), line);
      return undefined;
    }
    const isChecked =
      name === "input" ? attributes.checked !== undefined : attributes["aria-checked"] === "true";
    const sign = type === "radio" ? (isChecked ? "◉" : "○") : box(isChecked);
    // Frameworks keep an input beside the box that they draw.
    if (attributes["aria-hidden"] === "true" || this.#inControl) return undefined;
    if (this.#slot) this.#say(sign, line);
    else if (name !== "input" || isWithin(element, isForm)) this.host.flow.icon(sign, line, true);
    this.#inControl = true;
    this.#actions++;
    return () => {
      this.#inControl = false;
      this.#actions--;
    };
  }

  /**
   * Cards of plans and of cover list what is in and what is out as lines, each after a tick or a cross. On a page that
   * has had no such tick, a cross more likely closes a notice.
   */
  #writeBullet(element: Element, ligature?: string): void {
    const { flow } = this.host;
    if (this.#inControl || !(ligature === "✓" || flow.isBetweenBlocks)) return;
    const sign = ligature ?? signOfIcon(element);
    if (sign !== "✓" && !(sign === "✗" && this.#hasTicks)) return;
    if (isAction(element) || isWithin(element, isAction)) return;
    this.#hasTicks = true;
    flow.icon(sign, element.line, true);
  }

  #enterLigature(element: Element): Closer {
    const { attributes, line } = element;
    return this.host.gather((text) => {
      const name = oneLine(text);
      // The class may stand on an element that holds words too.
      if (/\s/.test(name)) return this.host.flow.text(text, line, PLAIN);
      const label = short(attributes["aria-label"]);
      const sign = signOfLigature(name);
      if (this.#candidate) this.#candidate.sign ??= sign;
      if (this.#slot) this.#slot.fallback ||= label ?? short(attributes.title) ?? name.replaceAll("_", " ");
      const words = label ?? sign;
      if (!words || this.#actions > 0 || this.#candidate?.label) return;
      if (this.#slot) this.#say(words, line);
      else if (sign) this.#writeBullet(element, sign);
    });
  }

  #enterCandidate(element: Element): Closer {
    const { name, attributes, line } = element;
    if (name === "img" && attributes.alt?.trim()) return undefined;
    const outer = this.#candidate;
    const icon: Candidate = {
      label: attributes["aria-hidden"] === "true" ? undefined : short(attributes["aria-label"]),
      tooltip: short(attributes.title ?? attributes["data-original-title"] ?? attributes["aria-label"]),
      sign: signOfIcon(element),
    };
    if (name !== "svg" && !icon.tooltip && !icon.sign) return undefined;
    const slot = this.#slot;
    const { shown } = this.host.characters;
    const { flow } = this.host;
    const [length, blocks] = [flow.length, flow.found.length];
    this.#candidate = icon;
    return () => {
      this.#candidate = outer;
      const isEmpty =
        this.host.characters.shown === shown && flow.length === length && flow.found.length === blocks;
      if (!slot || !isEmpty) return;
      if (outer && (outer.label || outer.sign)) {
        outer.sign ??= icon.sign;
        outer.label ||= icon.label;
        return;
      }
      const label = short(icon.label);
      const isHidden = attributes["aria-hidden"] === "true" || hasClass(element, /^(?:external|anchor)/);
      // The tooltip of a tick or a cross adds to what it means here. Other tooltips are advice.
      const words =
        (isHidden ? undefined : label) ?? (icon.sign && `${icon.sign} ${icon.tooltip ?? ""}`.trim());
      if (words && this.#actions === 0) this.#say(words, line);
      else slot.fallback ||= label ?? icon.tooltip;
    };
  }

  #say(words: string, line: number): void {
    if (this.#slot) this.#slot.hasIcon = true;
    this.host.flow.icon(words, line);
  }
}

/** A check box, ticked or not. */
export function box(isChecked: boolean): string {
  return isChecked ? "☑" : "☐";
}

function short(text: string | undefined): string | undefined {
  return text === undefined || text.length > LONGEST_LABEL ? undefined : oneLine(text) || undefined;
}

/** Elsewhere, a check box is more likely the switch of a menu or a theme. */
function isForm(element: Element): boolean {
  return (
    /^(?:label|p|form|fieldset)$/.test(element.name) || hasClass(element, /^(?:form-check|checkbox|radio)$/)
  );
}

function isAction(element: Element): boolean {
  const { name, attributes } = element;
  if (/^(?:a|button|label|summary)$/.test(name) || attributes.role === "button" || attributes.onclick)
    return true;
  return hasClass(element, /^(?:btn|close|dismiss)|[-_](?:btn|button|close|dismiss)$/);
}

/** Whether one of the few elements around an element passes a test. */
function isWithin(element: Element, test: (element: Element) => boolean): boolean {
  let above = element.parent;
  for (let step = 0; above && step < FARTHEST_HOLDER; step++, above = above.parent)
    if (test(above)) return true;
  return false;
}
