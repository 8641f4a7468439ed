import type { Shown, ShownChunk } from "../shown.js";
import type { cardMaker } from "./card.js";
import type { chunkList } from "./chunk-list.js";
import type { Element, Make, Reveal, Window } from "./dom.js";
import type { pagePane } from "./page-pane.js";
import type { passagesOf } from "./passages.js";

interface Parts {
  cardMaker: typeof cardMaker;
  chunkList: typeof chunkList;
  pagePane: typeof pagePane;
  passagesOf: typeof passagesOf;
}

/** Builds the page, and ties the selection to the mouse, the keys, the filter and the URL. Runs in the browser. */
export function start(window: Window, parts: Parts): void {
  const { document } = window;
  const STEPS: Record<string, number> = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1 };
  /** In pixels, above what is scrolled to. */
  const MARGIN = 48;

  const make: Make = (tag, className, ...children) => {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...children);
    return element;
  };
  const reveal: Reveal = (pane, first, last = first) => {
    const [frame, from, to] = [
      pane.getBoundingClientRect(),
      first.getBoundingClientRect(),
      last.getBoundingClientRect(),
    ];
    const [top, bottom] = [from.top, Math.max(from.bottom, to.bottom)];
    if (top >= frame.top && bottom <= frame.bottom) return;
    pane.scrollTop += top - frame.top - Math.max(MARGIN, (frame.height - (bottom - top)) / 3);
  };
  const byId = (id: string): Element => document.getElementById(id) ?? make("div");
  const [pane, filter, warned, raw] = [byId("chunks"), byId("filter"), byId("warned"), byId("raw")];
  const shown: Shown = JSON.parse(byId("shown").textContent);
  const cardOf = parts.cardMaker(make, parts.passagesOf, shown.limit);
  let selected: ShownChunk | undefined;
  let searchable: string[] | undefined;

  const highlight = parts.pagePane(byId("pages"), shown, make, reveal, (chunk) => select(chunk, "box"));
  const list = parts.chunkList(window, pane, make, (chunk) => {
    const card = cardOf(chunk, raw.checked);
    card.setAttribute("aria-current", String(chunk === selected));
    card.addEventListener("click", () => select(chunk, "card"));
    card.addEventListener(
      "keydown",
      ({ key, target }) => key === "Enter" && target === card && select(chunk, "card"),
    );
    return card;
  });

  function refilter(): void {
    const folded = (text: string) => text.normalize("NFKC").toLowerCase();
    const words = folded(filter.value).split(/\s+/).filter(Boolean);
    if (words.length > 0) {
      searchable ??= shown.chunks.map(({ citation, markdown, warnings, id, chunkHash, contentHash }) =>
        folded(
          [citation, markdown, ...warnings.flatMap(Object.values), id, chunkHash, contentHash].join("\n"),
        ),
      );
    }
    const chunks = shown.chunks.filter(
      (chunk, at) =>
        (!warned.checked || chunk.warnings.length > 0) &&
        words.every((word) => searchable?.[at]?.includes(word)),
    );
    list.show(chunks);
    byId("matches").textContent =
      words.length > 0 || warned.checked ? `${chunks.length} of ${shown.chunks.length}` : "";
  }

  function select(chunk: ShownChunk | undefined, by: "card" | "box" | "key"): void {
    if (!chunk) return;
    if (!list.card(chunk)) {
      [filter.value, warned.checked] = ["", false];
      refilter();
    }
    if (selected) document.getElementById(`chunk-${selected.number}`)?.setAttribute("aria-current", "false");
    selected = chunk;
    const card = list.card(chunk);
    card?.setAttribute("aria-current", "true");
    if (card && by !== "card") {
      reveal(pane, card);
      card.focus({ preventScroll: true });
    }
    highlight(chunk, by !== "box");
    window.history.replaceState(null, "", `#chunk-${chunk.number}`);
  }

  function followFragment(): void {
    const name = window.location.hash.slice(1);
    select(
      shown.chunks.find(({ number, id }) => name === `chunk-${number}` || name === id),
      "key",
    );
  }

  window.addEventListener("keydown", (event) => {
    const { key = "", target } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (target === filter && key !== "ArrowDown" && key !== "Enter") return;
    const step = target === filter ? 1 : STEPS[key];
    if (key === "/") filter.focus();
    else if (step) select(list.step(target === filter ? undefined : selected, step), "key");
    else return;
    event.preventDefault();
  });
  filter.addEventListener("input", refilter);
  warned.addEventListener("change", refilter);
  raw.addEventListener("change", () => {
    refilter();
    const card = selected && list.card(selected);
    if (card) reveal(pane, card);
  });
  window.addEventListener("hashchange", followFragment);
  refilter();
  followFragment();
}
