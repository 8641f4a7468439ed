/** A label repeats the names around a value up to about this length. Past it, the outer ones are said once. */
const LONGEST_REPEATED = 60;

/** The names that lead to a value, such as `supplier.address.city`. It holds no index, so an insertion changes no other. */
export class Label {
  readonly #name: string;
  readonly #parent: Label | undefined;
  #said = false;

  constructor(name: string, parent?: Label) {
    this.#name = name;
    this.#parent = parent;
  }

  /** The label to write now: the nearest names, and every name that has not been written yet. */
  say(): string {
    let text = "";
    let names = 0;
    for (let label: Label | undefined = this; label; label = label.#parent) {
      if (label.#said && names > 1 && text.length + label.#name.length > LONGEST_REPEATED) break;
      const name = label.#said ? label.#name.slice(0, LONGEST_REPEATED * 2) : label.#name;
      text = names++ === 0 ? name : `${name}.${text}`;
      label.#said = true;
    }
    return text;
  }
}
