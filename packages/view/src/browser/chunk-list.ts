import type { ShownChunk } from "../shown.js";
import type { Element, Make, Window } from "./dom.js";

/** The list of cards, which are made in groups as they come near the screen. Runs in the browser. */
export function chunkList(window: Window, pane: Element, make: Make, cardOf: (chunk: ShownChunk) => Element) {
  const GROUP = 25;
  /** A list this short is made at once, so that the browser's own search and printing see all of it. */
  const SHORT_LIST = 200;
  /** In pixels. A low guess keeps a long list under the height that browsers can scroll. */
  const GUESSED_CARD = 160;
  const cards = new Map<ShownChunk, Element>();
  const waiting = new Map<Element, readonly ShownChunk[]>();
  let groups: Element[] = [];
  let listed: readonly ShownChunk[] = [];

  function fill(group: Element | undefined): void {
    const chunks = group && waiting.get(group);
    if (!chunks) return;
    waiting.delete(group);
    for (const chunk of chunks) {
      const card = cardOf(chunk);
      cards.set(chunk, card);
      group.append(card);
    }
    group.style.setProperty("height", "auto");
  }

  const observer = new window.IntersectionObserver(
    (entries) => {
      for (const { isIntersecting, target } of entries) if (isIntersecting) fill(target);
    },
    { root: pane, rootMargin: "1000px" },
  );

  return {
    /** Replaces the list. */
    show(chunks: readonly ShownChunk[]): void {
      observer.disconnect();
      cards.clear();
      waiting.clear();
      listed = chunks;
      groups = Array.from({ length: Math.ceil(chunks.length / GROUP) }, (_, at) => {
        const [group, members] = [make("div", "group"), chunks.slice(at * GROUP, (at + 1) * GROUP)];
        group.style.setProperty("height", `${members.length * GUESSED_CARD}px`);
        waiting.set(group, members);
        if (at === 0 || chunks.length <= SHORT_LIST) fill(group);
        else observer.observe(group);
        return group;
      });
      pane.replaceChildren(...(chunks.length > 0 ? groups : [make("p", "empty", "No chunks to show.")]));
      pane.scrollTop = 0;
    },

    /** A listed chunk's card. Its neighbours are made too, so that they do not push it aside later. */
    card(chunk: ShownChunk): Element | undefined {
      const at = Math.floor(listed.indexOf(chunk) / GROUP);
      for (const near of [at - 1, at, at + 1]) fill(groups[near]);
      return cards.get(chunk);
    },

    /** The listed chunk so many places after this one, or the first. */
    step(chunk: ShownChunk | undefined, by: number): ShownChunk | undefined {
      const at = chunk ? listed.indexOf(chunk) : -1;
      return listed[at < 0 ? 0 : at + by];
    },
  };
}
