// The little of the DOM that the page uses. TypeScript's own DOM library would reach every package, and this has no
// way to parse HTML.

/** A click, a key or a change. */
export interface PageEvent {
  key?: string;
  altKey?: boolean;
  ctrlKey?: boolean;
  metaKey?: boolean;
  target: Element;
  preventDefault(): void;
}

/** An HTML element. `value` and `checked` are an input's. */
export interface Element {
  id: string;
  className: string;
  textContent: string;
  value: string;
  checked: boolean;
  scrollTop: number;
  tabIndex: number;
  style: { setProperty(name: string, value: string): void };
  classList: { toggle(name: string, isOn: boolean): void };
  setAttribute(name: string, value: string): void;
  append(...children: (Element | string)[]): void;
  replaceChildren(...children: Element[]): void;
  closest(selector: string): Element | null;
  getBoundingClientRect(): { top: number; bottom: number; height: number };
  focus(options?: { preventScroll: boolean }): void;
  addEventListener(type: string, listener: (event: PageEvent) => void): void;
}

/** The browser's window. */
export interface Window {
  document: { createElement(tag: string): Element; getElementById(id: string): Element | null };
  location: { hash: string };
  history: { replaceState(state: null, unused: "", url: string): void };
  addEventListener(type: string, listener: (event: PageEvent) => void): void;
  IntersectionObserver: new (
    listener: (entries: { isIntersecting: boolean; target: Element }[]) => void,
    options: { root: Element; rootMargin: string },
  ) => { observe(element: Element): void; disconnect(): void };
}

/** Makes an element. Strings become text. */
export type Make = (tag: string, className?: string, ...children: (Element | string)[]) => Element;

/** Scrolls a pane, unless it shows the stretch from one element to another already. */
export type Reveal = (pane: Element, first: Element, last?: Element) => void;
