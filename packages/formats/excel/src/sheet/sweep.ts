import type { Area } from "../a1.js";

/** Gives the areas that a row passes through, for rows taken from the top down. */
export class Sweep<T extends Area> {
  readonly #waiting: T[];
  #active: T[] = [];

  constructor(areas: readonly T[]) {
    this.#waiting = areas.toSorted((a, b) => b.top - a.top);
  }

  at(row: number): readonly T[] {
    for (let next = this.#waiting.at(-1); next && next.top <= row; next = this.#waiting.at(-1)) {
      this.#active.push(next);
      this.#waiting.pop();
    }
    if (this.#active.length > 0) this.#active = this.#active.filter((area) => area.bottom >= row);
    return this.#active;
  }
}
