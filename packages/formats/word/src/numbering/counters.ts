import { decodeSymbols } from "@citable/ooxml";
import type { ListPosition } from "../items.js";
import { LEVEL_COUNT, type Level, type ListDefinition } from "./definitions.js";
import { formatNumber } from "./number-formats.js";

/** Counts the numbered paragraphs of one story, as Word does. */
export class ListCounters {
  /** By abstract definition, each level's count. A level that has restarted has none. */
  readonly #counts = new Map<string, (number | undefined)[]>();
  readonly #usedLevels = new Map<ListDefinition, Set<number>>();

  /** Counts one more paragraph. Undefined when its level shows neither a number nor a bullet. */
  next(list: ListDefinition, index: number): ListPosition | undefined {
    const level = list.levels[index];
    if (!level) return undefined;
    const counts = this.#advance(list, index, level);
    const position = { list: list.abstractId, level: index, firstLevelShown: index };
    if (level.format === "bullet" || level.tick) return position;

    const marker = level.template.replace(/%([1-9])/g, (_, digit: string) => {
      const shown = Number(digit) - 1;
      position.firstLevelShown = Math.min(position.firstLevelShown, shown);
      const { format = "decimal", start = 0 } = list.levels[shown] ?? {};
      const inDigits = level.legal && format !== "decimalZero" && format !== "none";
      return formatNumber(counts[shown] ?? start, inDigits ? "decimal" : format);
    });
    const text = (level.template.includes("%") ? marker : decodeSymbols(marker, level.font).text).trim();
    if (text === "") return undefined;
    const isBullet = !level.template.includes("%") && !/[\p{L}\p{N}]/u.test(text);
    return isBullet ? position : { ...position, marker: text };
  }

  #advance(list: ListDefinition, index: number, level: Level): (number | undefined)[] {
    const counts = this.#counts.get(list.abstractId) ?? [];
    this.#counts.set(list.abstractId, counts);
    // A skipped level counts as begun: 1.1.1 straight after 1 is followed by 1.2.
    for (let outer = 0; outer < index; outer++) {
      counts[outer] = this.#restart(list, outer) ?? counts[outer] ?? list.levels[outer]?.start;
    }
    const last = counts[index];
    counts[index] = this.#restart(list, index) ?? (last === undefined ? level.start : last + 1);
    for (let inner = index + 1; inner < LEVEL_COUNT; inner++) {
      if (index < (list.levels[inner]?.restartsAfter ?? inner)) counts[inner] = undefined;
    }
    return counts;
  }

  #restart(list: ListDefinition, index: number): number | undefined {
    if (!list.restarts.has(index)) return undefined;
    const used = this.#usedLevels.get(list) ?? new Set();
    if (used.has(index)) return undefined;
    this.#usedLevels.set(list, used.add(index));
    return list.restarts.get(index);
  }
}
