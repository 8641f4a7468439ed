/** Lets work run side by side, or alone, in order of arrival. */
export class Gate {
  readonly #admitted = new Set<Promise<unknown>>();
  #lastAlone: Promise<unknown> = Promise.resolve();

  run<Result>({ alone }: { alone: boolean }, work: () => Promise<Result>): Promise<Result> {
    const result = (alone ? Promise.all(this.#admitted) : this.#lastAlone).then(work);
    const leave = () => this.#admitted.delete(ended);
    const ended: Promise<unknown> = result.then(leave, leave);
    this.#admitted.add(ended);
    if (alone) this.#lastAlone = ended;
    return result;
  }
}
