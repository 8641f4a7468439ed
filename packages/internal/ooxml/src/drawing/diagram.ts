import type { Block } from "@citable/core";
import type { OfficePackage } from "../package/office-package.js";
import { child, children, type XmlElement } from "../xml/element.js";
import { joinLines, readTextBody } from "./text/text-body.js";

/** A node to visit, with the labels of the arrows that lead to it and on from it. */
interface Branch {
  id: string | undefined;
  before?: string;
  after?: string;
}

/** SmartArt (ECMA-376 part 1, 21.4) as nested list items, in the order of its text pane. */
export async function readDiagram(file: OfficePackage, dataPart: string): Promise<Block[]> {
  const model = await file.tree(dataPart);
  const relationships = await file.relationships(dataPart);
  const points = children(child(model, "dgm:ptLst"), "dgm:pt");
  const unread = new Map(points.map((point) => [point.attributes.modelId, point]));
  const branches = branchesByParent(model);
  const take = (id: string | undefined): Block[] => {
    const body = child(unread.get(id), "dgm:t");
    unread.delete(id);
    return body ? readTextBody(body, relationships) : [];
  };

  const items: Block[] = [];
  // Starting from every point after the root picks up text that no connection reaches.
  const starts = [...points.filter((point) => point.attributes.type === "doc"), ...points];
  const pending = starts.reverse().map((point): [Branch, number] => [{ id: point.attributes.modelId }, 0]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [{ id, before, after }, level] = next;
    if (!unread.has(id)) continue;
    const content = joinLines([before, id, after].flatMap(take));
    if (content.length > 0) items.push({ type: "listItem", level, content });
    const below = content.length > 0 ? level + 1 : level;
    for (const branch of branches.get(id)?.toReversed() ?? []) pending.push([branch, below]);
  }
  return items;
}

function branchesByParent(model: XmlElement): Map<string | undefined, Branch[]> {
  const links = children(child(model, "dgm:cxnLst"), "dgm:cxn")
    .map(({ attributes }) => attributes)
    .filter(({ type = "parOf" }) => type === "parOf")
    .sort((a, b) => Number(a.srcOrd ?? 0) - Number(b.srcOrd ?? 0));
  const byParent = new Map<string | undefined, Branch[]>();
  for (const { srcId, destId, parTransId, sibTransId } of links) {
    const siblings = byParent.get(srcId) ?? [];
    // An id of 0 is the schema's default for "no transition".
    const [before, after] = [parTransId, sibTransId].map((id) => (id === "0" ? undefined : id));
    siblings.push({ id: destId, before, after });
    byParent.set(srcId, siblings);
  }
  return byParent;
}
