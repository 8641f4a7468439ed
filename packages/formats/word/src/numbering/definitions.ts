import { child, children, descendants, tickOf, type XmlElement } from "@citable/ooxml";
import { paragraphFormat, runFormat } from "../styles/formats.js";
import type { Styles } from "../styles/styles.js";
import { flag, integer, value } from "../values.js";

/** Word's lists have nine levels. */
export const LEVEL_COUNT = 9;

/** One level of a list (ECMA-376 part 1, 17.9.6). */
export interface Level {
  start: number;
  format: string;
  /** The marker, with `%1` for the first level's count and so on. */
  template: string;
  /** Levels below this index restart it. */
  restartsAfter?: number;
  /** Shows every level's count in digits. */
  legal: boolean;
  style?: string;
  indent?: number;
  font?: string;
  /** The tick, cross or check box that its bullet draws. */
  tick?: string;
}

/** A numbering instance (17.9.15). */
export interface ListDefinition {
  /** Instances of one abstract definition count together. */
  abstractId: string;
  levels: readonly (Level | undefined)[];
  /** By level, the count at which this instance restarts the first time it is used. */
  restarts: ReadonlyMap<number, number>;
}

/** The lists of the numbering part, by `w:numId`. */
export function listDefinitions(root: XmlElement | undefined, styles: Styles): Map<string, ListDefinition> {
  const abstracts = byAttribute(children(root, "w:abstractNum"), "w:abstractNumId");
  const instances = byAttribute(children(root, "w:num"), "w:numId");
  const abstractLevels = new Map([...abstracts].map(([id, abstract]) => [id, levelsOf(abstract)]));

  const definitions = new Map<string, ListDefinition>();
  for (const [numId, instance] of instances) {
    const ownId = value(instance, "w:abstractNumId") ?? "";
    // A definition may only point at a list style, whose own list holds the levels (17.9.21).
    const linked = styles.get(value(abstracts.get(ownId), "w:numStyleLink")).paragraph.numId;
    const abstractId = value(instances.get(linked ?? ""), "w:abstractNumId") ?? ownId;
    const levels = [...(abstractLevels.get(abstractId) ?? [])];
    const restarts = new Map<number, number>();
    for (const override of children(instance, "w:lvlOverride")) {
      const index = levelIndex(override);
      if (index === undefined) continue;
      const replacement = child(override, "w:lvl");
      const level = replacement ? readLevel(replacement) : levels[index];
      const start = integer(value(override, "w:startOverride"));
      levels[index] = level && { ...level, start: start ?? level.start };
      if (start !== undefined) restarts.set(index, start);
    }
    definitions.set(numId, { abstractId, levels, restarts });
  }
  return definitions;
}

function byAttribute(elements: readonly XmlElement[], name: string): Map<string, XmlElement> {
  return new Map(
    elements.flatMap((element) => {
      const key = element.attributes[name];
      return key === undefined ? [] : [[key, element]];
    }),
  );
}

function levelIndex(element: XmlElement): number | undefined {
  const index = integer(element.attributes["w:ilvl"]) ?? 0;
  return index >= 0 && index < LEVEL_COUNT ? index : undefined;
}

function levelsOf(abstract: XmlElement): (Level | undefined)[] {
  const levels: (Level | undefined)[] = [];
  for (const level of children(abstract, "w:lvl")) {
    const index = levelIndex(level);
    if (index !== undefined) levels[index] = readLevel(level);
  }
  return levels;
}

function readLevel(level: XmlElement): Level {
  // A custom format lies in the first branch of an `mc:AlternateContent`.
  const format = descendants(level, "w:numFmt")[0]?.attributes;
  const template = value(level, "w:lvlText") ?? "";
  const { font } = runFormat(child(level, "w:rPr"));
  return {
    start: integer(value(level, "w:start")) ?? 0,
    format: format?.["w:format"]?.split(",")[0] ?? format?.["w:val"] ?? "decimal",
    template,
    restartsAfter: integer(value(level, "w:lvlRestart")),
    legal: flag(level, "w:isLgl") ?? false,
    style: value(level, "w:pStyle"),
    indent: paragraphFormat(child(level, "w:pPr")).indent,
    font,
    tick: child(level, "w:lvlPicBulletId") ? undefined : tickOf(template, font),
  };
}
