/** Equal tags may share one such object. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** Receives a part's XML in order. Names have the prefixes of `namespaces.ts`. */
export interface XmlListener {
  open(name: string, attributes: Attributes): void;
  close(name: string): void;
  text(text: string): void;
}
