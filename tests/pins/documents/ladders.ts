import { tag } from "../../../packages/formats/word/test/markup.js";
import { times, writer } from "./writer.js";

/** Sections, titles, labels and headers that grow by small steps, so that some lie on each side of core's thresholds. */
export function ladders() {
  const { words, paragraph } = writer(23);
  const text = (length: number) => `${words(length).slice(0, length - 1)}x`;
  const rows = (count: number) => times(count, (at) => `<tr><td>${text(40)}<td>${at}`).join("");
  return [
    ...times(
      24,
      (at) =>
        tag("h2", `Part ${at}`) + tag("p", text(100 + at * 8)) + tag("h2", "Next") + tag("p", text(260)),
    ),
    ...times(8, (at) => tag("h2", text(200 + at * 20)) + tag("p", paragraph(4))),
    tag("h2", "Labels"),
    tag(
      "table",
      "<tr><th>Label<th>Count",
      ...times(12, (at) => `<tr><td rowspan="2">${text(55 + at * 5)}<td>1<tr><td>2`),
    ),
    ...times(
      7,
      (at) => tag("h2", "Headers") + tag("table", `<tr><th>${text(1100 + at * 100)}<th>Count`, rows(20)),
    ),
    tag("h2", "No sentence ends"),
    tag("p", text(3000).replaceAll(".", "")),
  ].join("\n");
}
