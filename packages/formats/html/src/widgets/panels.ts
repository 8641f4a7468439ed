import { plainText } from "@citable/core";
import type { Found } from "../content/flow.js";
import type { Closer } from "../parse/open-elements.js";
import { type Element, hasClass } from "../style/cascade.js";
import { addLabel, type Host, oneLine } from "./host.js";

interface Tab {
  label: string;
  /** The id of its panel, if it names one. */
  target: string | undefined;
  /** Its label where the page has it, among the other tabs. */
  found: Found[];
  isTaken: boolean;
}

/** The tabs of one strip, and how many of them the panels so far have passed. */
interface TabSet {
  tabs: Tab[];
  next: number;
}

const STRIP = /^(?:tabbed-labels|nav-tabs|ui-tabs-nav|tabs?[-_]{0,2}(?:list|nav|buttons|links|menu|bar))$/i;
const TAB = /^(?:sd-)?tabs?[-_]{0,2}(?:links?|btn|button|label)$/i;
const TAB_PANEL =
  /^(?:tabbed-block|tabbed-content|ui-tabs-panel|sphinx-tabs-panel|(?:[a-z]+-)?tabs?[-_]{0,2}(?:pane|panel|content))$/i;
const ACCORDION_BUTTON =
  /^(?:accordion|collapsible|(?:accordion|faq)[-_]{0,2}(?:question|header|title|toggle|button|trigger))$/i;
const ACCORDION_PANEL =
  /^(?:collapse|expand-content|(?:[a-z]+-)?(?:accordion|faq|collapsible)(?:-item)?[-_]{0,2}(?:answer|body|content|panel|collapse))$/i;
/** An element that plays a part in tabs or an accordion has one of these, unless its place or its id gives it the part. */
const PART_CLASS = /tab|accordion|faq|collapsible/i;
const PART_ATTRIBUTES = new Set(["role", "aria-expanded", "data-toggle", "data-bs-toggle", "data-tab"]);
/** A click opens these too, but they hold commands and notices, not the page's text. */
const POPUP =
  /(?:^|[-_])(?:(?:sub)?menu(?:bar)?|nav|navbar|navigation|dropdown|modal|(?:alert)?dialog|listbox|popover|popup|tooltip|toast|alert|status|search|offcanvas|drawer|cookies?)(?:$|[-_])/i;
/** Tabs with more text than a dividing sign between them belong to different strips. */
const LONGEST_DIVIDER = 3;
/** In blocks. A tab whose panel ends later is written twice: among the tabs, and over the panel. */
export const LONGEST_TAB_WAIT = 300;

/** Finds the panels that a click on a tab or on an accordion's question shows, and writes each tab's label over its panel. */
export class Panels {
  /** Tabs by their own id, and by their panel's. */
  readonly #byId = new Map<string, Tab>();
  readonly #byTarget = new Map<string, Tab>();
  /** The ids of what accordions' buttons open. */
  readonly #opened = new Set<string>();
  #set: TabSet = { tabs: [], next: 0 };
  #strips = 0;
  #inTab = false;
  /** How much text had been shown when the last tab ended. */
  #shownAtTab = 0;
  /** The last accordion button that names no panel, and how much text had been shown at its end. */
  #button: { shown: number } | undefined;
  /** The innermost panel, which may yet prove to be only the wrapper of the real ones. */
  #innermost: { shown: number; giveBack(): void } | undefined;

  constructor(private readonly host: Host) {}

  /** Whether an element that is hidden is a panel, and so content. */
  reveals(element: Element): boolean {
    const { name, attributes } = element;
    const { role = "", id = "" } = attributes;
    if (role === "tabpanel") return true;
    if (name === "dialog" || name === "nav" || POPUP.test(role) || hasClass(element, POPUP)) return false;
    if (this.#isTabPanel(element) || this.#opened.has(id) || hasClass(element, ACCORDION_PANEL)) return true;
    if (role === "region" && attributes["aria-labelledby"]) return true;
    return this.#button?.shown === this.host.characters.shown && /^(?:div|dd|p|section|ul|ol)$/.test(name);
  }

  /** Follows an element that is shown. */
  open(element: Element): Closer {
    const { name, attributes, classes } = element;
    if (this.#inTab || !this.#mayBePart(element)) return undefined;
    if (this.#isTab(element)) return this.#enterTab(element);
    if (
      attributes.role === "tablist" ||
      hasClass(element, STRIP) ||
      (name === "ul" && classes.includes("tabs"))
    ) {
      this.#set = { tabs: [], next: 0 };
      this.#strips++;
      return () => void this.#strips--;
    }
    if (this.#isTabPanel(element)) return this.#enterPanel(element);
    return isAccordionButton(element) && !this.host.margin ? this.#enterButton(element) : undefined;
  }

  /** A quick test that spares most elements the others. */
  #mayBePart({ name, attributes, isBare }: Element): boolean {
    if (this.#strips > 0 || name === "summary" || name === "label") return true;
    if (isBare) return false;
    for (const key in attributes) if (PART_ATTRIBUTES.has(key)) return true;
    const { id, class: classes } = attributes;
    return (
      (id !== undefined && this.#byTarget.has(id)) || (classes !== undefined && PART_CLASS.test(classes))
    );
  }

  #isTab(element: Element): boolean {
    const { name, attributes } = element;
    if (attributes.role === "tab" || /^(?:tab|pill|list)$/.test(toggleOf(element) ?? "")) return true;
    if (name !== "a" && name !== "button" && name !== "label" && name !== "li") return false;
    if (attributes["data-tab"] !== undefined) return true;
    if (name === "label" && element.parent?.classes.includes("tabbed-set")) return true;
    const staysOnPage = name === "a" ? attributes.href?.startsWith("#") !== false : name !== "li";
    return staysOnPage && (this.#strips > 0 || hasClass(element, TAB));
  }

  #isTabPanel(element: Element): boolean {
    const { role, id } = element.attributes;
    if (role === "tabpanel") return true;
    if (!/^(?:div|section|article|li|pre)$/.test(element.name)) return false;
    return (id !== undefined && this.#byTarget.has(id)) || hasClass(element, TAB_PANEL);
  }

  #enterTab(element: Element): Closer {
    const { host } = this;
    const { id, title, "aria-label": spoken } = element.attributes;
    if (host.characters.shown - this.#shownAtTab > LONGEST_DIVIDER) this.#set = { tabs: [], next: 0 };
    this.#inTab = true;
    return host.contain(element, (found) => {
      this.#inTab = false;
      this.#shownAtTab = host.characters.shown;
      const words = found.map(({ block }) =>
        block.type === "image" ? block.alt : block.type === "table" ? "" : plainText(block.content),
      );
      const label = oneLine(words.join(" ")) || oneLine(spoken ?? title);
      const tab = { label, target: targetsOf(element)[0], found, isTaken: false };
      for (const one of found) {
        one.tab = "waiting";
        host.flow.found.push(one);
      }
      this.#set.tabs.push(tab);
      if (id) this.#byId.set(id, tab);
      if (tab.target) this.#byTarget.set(tab.target, tab);
    });
  }

  #enterButton(element: Element): Closer {
    const { characters } = this.host;
    const shownBefore = characters.shown;
    return () => {
      // A button with no words is a menu's or a search box's.
      const isInHeading = /^h[1-6]$/.test(element.parent?.name ?? "");
      const targets = targetsOf(element);
      if (characters.shown > shownBefore || isInHeading || toggleOf(element) === "collapse")
        for (const id of targets) this.#opened.add(id);
      if (characters.shown > shownBefore && targets.length === 0) this.#button = { shown: characters.shown };
    };
  }

  #enterPanel(element: Element): Closer {
    const { host } = this;
    const { flow } = host;
    flow.flush();
    if (this.#innermost?.shown === host.characters.shown) this.#innermost.giveBack();
    const [set, strips] = [this.#set, this.#strips];
    const named = this.#namedTab(element);
    const tab = named ?? nextTab(set, element);
    const label = this.#writeLabel(element, tab);
    let isWrapper = false;
    const dropUnusedLabel = () => {
      if (!label || flow.found.at(-1) !== label || !flow.isEmpty) return;
      flow.found.pop();
      if (tab) tab.isTaken = false;
    };
    this.#set = { tabs: [], next: 0 };
    this.#strips = 0;
    this.#innermost = {
      shown: host.characters.shown,
      giveBack: () => {
        if (named) return;
        isWrapper = true;
        dropUnusedLabel();
        if (tab) tab.isTaken = false;
        set.next = tab ? set.next - 1 : set.next;
        this.#set = set;
      },
    };
    return () => {
      flow.flush();
      dropUnusedLabel();
      // Only now is the label sure to stay over the panel.
      if (label && tab?.isTaken && !isWrapper) {
        const recent = flow.found.slice(-LONGEST_TAB_WAIT);
        for (const one of tab.found) if (recent.includes(one)) one.tab = "moved";
      }
      [this.#set, this.#strips, this.#innermost] = [set, strips, undefined];
    };
  }

  #namedTab({ attributes }: Element): Tab | undefined {
    const { id = "", "aria-labelledby": labelledBy = "", "data-tab": key = "" } = attributes;
    const tabs = [this.#byTarget.get(id), this.#byId.get(labelledBy), this.#byTarget.get(key)];
    return tabs.find((tab) => tab && !tab.isTaken);
  }

  /** Gives the block that it adds, if any. */
  #writeLabel({ attributes, line }: Element, tab: Tab | undefined): Found | undefined {
    const { found } = this.host.flow;
    if (tab?.found.some(({ block }) => block.type === "heading") && tab.found.at(-1) === found.at(-1)) {
      // An accordion that calls its questions tabs has each over its answer already.
      tab.isTaken = true;
      for (const one of tab.found) one.tab = undefined;
      return undefined;
    }
    const own =
      attributes["aria-label"] ?? attributes["data-title"] ?? attributes["data-label"] ?? attributes.title;
    const text = tab?.label || oneLine(own);
    if (tab) tab.isTaken = true;
    if (!text) return undefined;
    addLabel(this.host, text, line);
    return found.at(-1);
  }
}

/** Without ids, panels come in the order of their tabs. */
function nextTab(set: TabSet, panel: Element): Tab | undefined {
  while (set.tabs[set.next]?.isTaken) set.next++;
  const tab = set.tabs[set.next];
  if (!tab || (tab.target && panel.attributes["aria-labelledby"])) return undefined;
  set.next++;
  return tab;
}

function toggleOf({ attributes }: Element): string | undefined {
  return attributes["data-bs-toggle"] ?? attributes["data-toggle"];
}

function isAccordionButton(element: Element): boolean {
  const { "aria-expanded": expanded, "aria-haspopup": popup = "false", role } = element.attributes;
  if (element.name === "summary" || toggleOf(element) === "collapse") return true;
  if (expanded === undefined) return hasClass(element, ACCORDION_BUTTON);
  return popup === "false" && role !== "combobox" && !toggleOf(element) && !hasClass(element, POPUP);
}

/** The ids of what a tab or a button shows. */
function targetsOf({ attributes }: Element): string[] {
  const selector = attributes["data-bs-target"] ?? attributes["data-target"] ?? attributes.href;
  const ids =
    selector && /^#./.test(selector)
      ? selector.slice(1)
      : (attributes["aria-controls"] ?? attributes["data-tab"]);
  return ids?.match(/[^\s#]+/g) ?? [];
}
