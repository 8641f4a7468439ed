import type { Limit, ShownChunk } from "../shown.js";
import type { Element, Make } from "./dom.js";
import type { Passage } from "./passages.js";

/** Gives the function that makes a chunk's card. Runs in the browser. */
export function cardMaker(make: Make, passagesOf: (markdown: string) => Passage[], limit: Limit | undefined) {
  const grouped = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

  function inItsDirection(element: Element): Element {
    element.setAttribute("dir", "auto");
    return element;
  }

  function passageOf(passage: Passage): Element {
    if (passage.type !== "table") return inItsDirection(make("p", passage.type, passage.text));
    const kindOf = (cell: string) => (/^[-+($€£]*\d[\d.,\s]*[%)]*$/.test(cell) ? "figure" : "");
    const row = (tag: string, cells: string[]) =>
      make("tr", "", ...cells.map((cell) => make(tag, kindOf(cell), cell)));
    const [head, body] = [make("thead"), make("tbody")];
    if (passage.header.some(Boolean)) head.append(row("th", passage.header));
    for (const cells of passage.rows) body.append(row("td", cells));
    return inItsDirection(make("div", "table", make("table", "", head, body)));
  }

  function sizeOf({ markdown, tokens }: ShownChunk): Element {
    const of = (unit: Limit["unit"]) =>
      limit?.unit === unit ? ` of ${grouped(limit.size)} ${unit}` : ` ${unit}`;
    const words = `${grouped(markdown.length)}${of("characters")} · ~${grouped(tokens)}${of("tokens")}`;
    if (!limit) return make("span", "size", words);
    const share = (limit.unit === "tokens" ? tokens : markdown.length) / limit.size;
    const meter = make("span", "meter");
    meter.style.setProperty("--share", `${Math.min(1, share) * 100}%`);
    return make("span", share > 1 ? "size over" : "size", meter, words, share > 1 ? " · over the limit" : "");
  }

  function identityOf({ id, chunkHash, contentHash }: ShownChunk): Element {
    const list = make("dl");
    for (const [name, value] of Object.entries({ id, chunkHash, contentHash }))
      if (value) list.append(make("dt", "", name), make("dd", "", value));
    return make("details", "", make("summary", "", (chunkHash ?? id).slice(0, 12)), list);
  }

  return (chunk: ShownChunk, isRaw: boolean): Element => {
    const title = make(
      "h2",
      "",
      make("span", "number", String(chunk.number)),
      make("bdi", "citation", chunk.citation),
    );
    const card = make("article", chunk.isWarning ? "chunk unread" : "chunk", title);
    card.id = `chunk-${chunk.number}`;
    card.tabIndex = 0;
    if (chunk.isWarning) title.append(make("span", "badge", "Warning: do not embed"));
    for (const { code, message } of chunk.warnings)
      card.append(make("p", "warning", make("code", "", code), " ", message));
    const body = make("div", "body");
    if (isRaw) body.append(make("p", "code", chunk.markdown));
    else if (!chunk.isWarning)
      for (const passage of passagesOf(chunk.markdown)) body.append(passageOf(passage));
    card.append(body, make("footer", "", chunk.isWarning ? make("span") : sizeOf(chunk), identityOf(chunk)));
    return card;
  };
}
