import type { Shown, ShownChunk, ShownPage } from "../shown.js";
import type { Element, Make, Reveal } from "./dom.js";

/** Lays out a PDF's pages under the chunks' boxes, and gives the function that highlights. Runs in the browser. */
export function pagePane(
  pane: Element,
  { pages, chunks }: Shown,
  make: Make,
  reveal: Reveal,
  onPick: (chunk: ShownChunk) => void,
) {
  /** In points: keeps a box's edge off its letters. */
  const PADDING = 2;
  const usualWidth = pages.map(({ width }) => width).sort((a, b) => a - b)[pages.length >> 1] || 1;
  const sheets = new Map(pages.map((page) => [page.page, { ...page, sheet: sheetOf(page) }]));
  const marks = new Map(chunks.map((chunk) => [chunk, marksOf(chunk)]));
  let lit: Element[] = [];

  function sheetOf({ page, width, height, picture }: ShownPage): Element {
    const sheet = make("div", picture ? "sheet" : "sheet missing");
    const figure = make("figure", "", sheet, make("figcaption", "", `Page ${page}`));
    figure.id = `page-${page}`;
    pane.append(figure);
    if (!picture) {
      sheet.append("This page is too damaged to draw.");
      return sheet;
    }
    const image = make("img");
    image.setAttribute("loading", "lazy");
    image.setAttribute("alt", `Page ${page}`);
    image.setAttribute("src", picture);
    sheet.append(image);
    sheet.style.setProperty("aspect-ratio", `${width} / ${height}`);
    sheet.style.setProperty("width", `${Math.min(1, Math.max(0.3, width / usualWidth)) * 100}%`);
    return sheet;
  }

  /** A chunk with no boxes, such as the warning for a scan, is marked by its whole page. */
  function marksOf(chunk: ShownChunk): Element[] {
    const boxes = (chunk.boxes ?? []).flatMap(({ page, x, y, width, height }) => {
      const under = sheets.get(page);
      if (!under?.picture) return [];
      const box = make("div", chunk.isWarning ? "box unread" : "box");
      const shares = {
        left: (x - PADDING) / under.width,
        top: (y - PADDING) / under.height,
        width: (width + 2 * PADDING) / under.width,
        height: (height + 2 * PADDING) / under.height,
      };
      for (const [name, share] of Object.entries(shares)) box.style.setProperty(name, `${share * 100}%`);
      // Where boxes overlap, the smaller lies on top, so that each can be clicked.
      box.style.setProperty("z-index", String(Math.round(1000 * (2 - shares.width * shares.height))));
      return [{ box, sheet: under.sheet }];
    });
    const sheet = sheets.get(chunk.page ?? 0)?.sheet;
    if (boxes.length === 0 && sheet)
      boxes.push({ box: make("div", chunk.isWarning ? "box whole unread" : "box whole"), sheet });
    return boxes.map(({ box, sheet }) => {
      box.setAttribute("title", `Chunk ${chunk.number}`);
      box.addEventListener("click", () => onPick(chunk));
      sheet.append(box);
      return box;
    });
  }

  return (chunk: ShownChunk, scrolls: boolean): void => {
    for (const box of lit) box.classList.toggle("selected", false);
    lit = marks.get(chunk) ?? [];
    for (const box of lit) box.classList.toggle("selected", true);
    if (scrolls && lit[0]) reveal(pane, lit[0], lit.at(-1));
  };
}
