import { BLOCKS } from "../parse/elements.js";
import { remembering } from "../parse/remembering.js";
import type { Tag } from "../parse/tokens.js";
import { type Css, parseCss } from "./css.js";
import { presetOf, UTILITY_CLASSES } from "./presets.js";
import type { Rule } from "./rules.js";

/** An element, with what the page declares of it. */
export interface Element extends Tag {
  readonly classes: readonly string[];
  readonly parent: Element | undefined;
  /** What its `style` attribute alone declares. */
  readonly inline: Css;
  /** Its attributes say nothing of what it is. Most elements of a long document are so. */
  readonly isBare: boolean;
  css: Css;
  isOpen: boolean;
}

/** One step of a selector, such as `p.note`. */
interface Step {
  name: string | undefined;
  id: string | undefined;
  classes: string[];
  /** It is joined to the step after it by `>`. */
  isParent: boolean;
}

interface Selector {
  subject: Step;
  /** Nearest first. */
  ancestors: Step[];
  /** Specificity, then order. */
  rank: number;
  css: Css;
}

/** A `class` attribute, and what its utility classes declare. */
interface Classes {
  names: readonly string[];
  css: Css | undefined;
}

// These bound what one element costs, whatever the size of the style sheet and the depth of the page.
const MOST_SELECTORS_PER_KEY = 48;
const FARTHEST_ANCESTOR = 12;
const MOST_CLASSES = 64;

const STEP = /^([a-z][a-z\d]*|\*)?((?:[.#][\w-]+)*)$/i;
const NO_CSS: Css = {};
const NO_CLASSES: Classes = { names: [], css: undefined };
const ORDERS = 2 ** 24;

/** Gives each element its style, from rules whose selectors are only names, classes and ids, and from its own attributes. */
export class Cascade {
  /** By the id, else the first class, else the name of their subject. */
  readonly #selectors = new Map<string, Selector[]>();
  readonly #inlineOf = remembering(parseCss);
  readonly #classesOf = remembering(parseClasses);
  #count = 0;
  #innermost: Element | undefined;

  add({ selectors, css, isConditional }: Rule): void {
    if (isConditional || Object.keys(css).length === 0) return;
    // Bold for every link or cell is a site's design, and marks nothing in the text.
    const { bold, italic, strike, ...design } = css;
    for (const written of selectors.split(",")) {
      const [subject, ...ancestors] = stepsOf(written) ?? [];
      if (!subject) continue;
      const isNamed = subject.id !== undefined || subject.classes.length > 0;
      const key = subject.id ?? subject.classes[0] ?? subject.name;
      if (!key) continue;
      const specificity = [subject, ...ancestors].reduce((sum, step) => sum + specificityOf(step), 0);
      const known = this.#selectors.get(key) ?? [];
      const rank = specificity * ORDERS + this.#count++;
      if (known.length < MOST_SELECTORS_PER_KEY)
        known.push({ subject, ancestors, rank, css: isNamed ? css : design });
      this.#selectors.set(key, known);
    }
  }

  /** The element that a tag starts. It is the parent of the next ones until its `isOpen` is cleared. */
  open(tag: Tag): Element {
    let parent = this.#innermost;
    while (parent && !parent.isOpen) parent = parent.parent;
    const { name, attributes, line } = tag;
    const { names: classes, css: utilities } = attributes.class
      ? this.#classesOf(attributes.class)
      : NO_CLASSES;
    const inline = attributes.style ? this.#inlineOf(attributes.style) : undefined;
    const element: Element = {
      name,
      attributes,
      line,
      classes,
      parent,
      inline: inline ?? NO_CSS,
      isBare: isBare(tag),
      css: NO_CSS,
      isOpen: true,
    };
    const preset = presetOf(tag);
    let css = over(preset, utilities);
    const matching = this.#matching(element);
    if (matching) {
      for (const selector of matching) css = over(css, selector.css);
      // A sheet that resets `<b>` or `<sup>` styles it again in some way that is not followed here.
      if (preset?.bold || preset?.italic || preset?.strike || preset?.shift) css = over(css, preset);
    }
    element.css = over(css, inline) ?? NO_CSS;
    this.#innermost = element;
    return element;
  }

  /** The rules for an element, weakest first, if there are any. */
  #matching(element: Element): Selector[] | undefined {
    if (this.#selectors.size === 0) return undefined;
    let found = this.#addMatching(element.name, element, undefined);
    for (const one of element.classes) found = this.#addMatching(one, element, found);
    if (element.attributes.id) found = this.#addMatching(element.attributes.id, element, found);
    return found && found.length > 1 ? found.sort((a, b) => a.rank - b.rank) : found;
  }

  #addMatching(key: string, element: Element, found: Selector[] | undefined): Selector[] | undefined {
    const selectors = this.#selectors.get(key);
    if (!selectors) return found;
    let all = found;
    for (const selector of selectors) {
      if (!matches(selector, element)) continue;
      all ??= [];
      all.push(selector);
    }
    return all;
  }
}

function parseClasses(attribute: string): Classes {
  const names = attribute.trim().split(/\s+/, MOST_CLASSES);
  let css: Css | undefined;
  for (const name of names) css = over(css, UTILITY_CLASSES.get(name));
  return { names, css };
}

/** Whether one of an element's classes matches a pattern. */
export function hasClass({ classes }: Element, pattern: RegExp): boolean {
  for (const one of classes) if (pattern.test(one)) return true;
  return false;
}

/** Whether an element is a block by its name. Filing tools write `<div style="display:inline">` for a span. */
export function isBlockElement({ name, inline, parent }: Element): boolean {
  if (name !== "div" || inline.display !== "inline") return BLOCKS.has(name);
  return parent?.css.display === "row" || parent?.css.display === "column";
}

const LAYOUT_ATTRIBUTES = new Set([
  "style",
  "align",
  "valign",
  "width",
  "colspan",
  "rowspan",
  "size",
  "face",
  "href",
]);

function isBare({ attributes }: Tag): boolean {
  for (const name in attributes) if (!LAYOUT_ATTRIBUTES.has(name)) return false;
  return true;
}

function over(lower: Css | undefined, upper: Css | undefined): Css | undefined {
  return lower && upper ? Object.assign({}, lower, upper) : (upper ?? lower);
}

/** A selector's steps from its subject outward, unless it uses more than names, classes and ids. */
function stepsOf(selector: string): Step[] | undefined {
  const steps: Step[] = [];
  let isParent = false;
  for (const word of selector.match(/>|[^\s>]+/g)?.reverse() ?? []) {
    if (word !== ">") {
      const match = STEP.exec(word);
      if (!match) return undefined;
      const keys = match[2]?.match(/[.#][\w-]+/g) ?? [];
      const named = (sign: string) => keys.filter((key) => key[0] === sign).map((key) => key.slice(1));
      const name = match[1] === "*" ? undefined : match[1]?.toLowerCase();
      steps.push({ name, id: named("#")[0], classes: named("."), isParent });
    }
    isParent = word === ">";
  }
  return steps;
}

function specificityOf({ name, id, classes }: Step): number {
  return (id ? 256 : 0) + classes.length * 16 + (name ? 1 : 0);
}

function matches({ subject, ancestors }: Selector, element: Element): boolean {
  if (!fits(subject, element)) return false;
  let above = element.parent;
  let reach = FARTHEST_ANCESTOR;
  for (const step of ancestors) {
    while (above && !fits(step, above)) {
      if (step.isParent || --reach === 0) return false;
      above = above.parent;
    }
    if (!above) return false;
    above = above.parent;
  }
  return true;
}

function fits({ name, id, classes }: Step, element: Element): boolean {
  if ((name && name !== element.name) || (id && id !== element.attributes.id)) return false;
  for (const one of classes) if (!element.classes.includes(one)) return false;
  return true;
}
