import { expect, it } from "vitest";
import { readDiagram } from "../../src/index.js";
import { withPackage } from "../open-package.js";
import { outline } from "./outline.js";

const point = (id: string, text = id, type = "node") =>
  `<dgm:pt modelId="${id}" type="${type}"><dgm:t><a:p><a:r><a:t>${text}</a:t></a:r></a:p></dgm:t></dgm:pt>`;
const link = (from: string, to: string, order = 0, more = "") =>
  `<dgm:cxn srcId="${from}" destId="${to}" srcOrd="${order}" ${more}/>`;

async function read(points: string[], connections: string[]) {
  const xml = `<dgm:dataModel><dgm:ptLst>${points.join("")}${point("root", "", "doc")}</dgm:ptLst><dgm:cxnLst>${connections.join("")}</dgm:cxnLst></dgm:dataModel>`;
  return outline((await withPackage({ "d.xml": xml }, (file) => readDiagram(file, "d.xml"))).result);
}

it("nests and orders nodes by their connections, not as stored", async () => {
  const connections = [
    link("root", "Build", 1),
    link("Plan", "Scope"),
    link("root", "Plan", 0),
    link("Plan", "Build", 0, 'type="presOf"'),
  ];
  expect(await read([point("Scope"), point("Build"), point("Plan")], connections)).toEqual([
    "- Plan",
    "  - Scope",
    "- Build",
  ]);
});

it("keeps the labels of arrows with their node", async () => {
  const points = [point("then", "then", "sibTrans"), point("Review"), point("if", "if", "parTrans")];
  const connections = [link("root", "Review", 0, 'parTransId="if" sibTransId="then"')];
  expect(await read(points, connections)).toEqual(["- if\nReview\nthen"]);
});

it("lifts the children of a node without text", async () => {
  expect(await read([point("a", ""), point("b")], [link("root", "a"), link("a", "b")])).toEqual(["- b"]);
});

it("reads each node once when connections loop or are missing", async () => {
  const connections = [link("root", "a"), link("a", "b"), link("b", "a")];
  expect(await read([point("loose"), point("a"), point("b")], connections)).toEqual([
    "- a",
    "  - b",
    "- loose",
  ]);
});
