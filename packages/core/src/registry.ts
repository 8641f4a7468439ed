import { isDeepStrictEqual } from "node:util";
import { ReaderError } from "./errors.js";
import type { Handler } from "./handler.js";
import { checkDeclarations } from "./options/check-declarations.js";
import type { ReadOptionDeclarations } from "./options/declaration.js";
import { LEGACY_OPTIONS } from "./options/legacy.js";

/** A handler with the extensions that it holds now, which are fewer than its own after a replacement. */
export interface Registration {
  readonly handler: Handler;
  readonly extensions: readonly string[];
}

/** The registered handlers. Immutable, so that a read in progress keeps the handlers that it began with. */
export class HandlerTable {
  #readOptions: ReadOptionDeclarations | undefined;

  constructor(readonly registrations: readonly Registration[] = []) {}

  /** Every read option beside core's own that a read with these handlers takes. Most tables are replaced before any read. */
  get readOptions(): ReadOptionDeclarations {
    this.#readOptions ??= Object.assign(
      {},
      LEGACY_OPTIONS,
      ...this.registrations.map(({ handler }) => handler.readOptions),
    ) as ReadOptionDeclarations;
    return this.#readOptions;
  }

  with(handler: Handler, replaceExisting: boolean): HandlerTable {
    checkHandler(handler);
    const extensions = [...new Set(handler.extensions.map(dottedExtension))];
    if (!replaceExisting) this.#refuseClash(handler.id, extensions);
    const others = this.registrations.flatMap((held) => {
      const left = held.extensions.filter((extension) => !extensions.includes(extension));
      const displaced = held.handler.id === handler.id || (left.length === 0 && held.extensions.length > 0);
      return displaced ? [] : [{ handler: held.handler, extensions: left }];
    });
    for (const other of others) refuseOtherMeaning(handler, other.handler);
    return new HandlerTable([...others, { handler, extensions }]);
  }

  without(id: string): HandlerTable {
    return new HandlerTable(this.registrations.filter(({ handler }) => handler.id !== id));
  }

  /** The handler with the longest extension that ends the path, so that `.tar.gz` wins over `.gz`. */
  forPath(path: string): Handler | undefined {
    const name = path.toLowerCase();
    let best: Handler | undefined;
    let longest = 0;
    for (const { handler, extensions } of this.registrations) {
      for (const extension of extensions) {
        if (extension.length > longest && name.endsWith(extension))
          [best, longest] = [handler, extension.length];
      }
    }
    return best;
  }

  /** The latest handler registered for a media type. */
  forMediaType(mediaType: string): Handler | undefined {
    return this.registrations.findLast(({ handler }) => handler.mediaTypes?.includes(mediaType))?.handler;
  }

  #refuseClash(id: string, extensions: readonly string[]): void {
    for (const held of this.registrations) {
      const clash = held.extensions.find((extension) => extensions.includes(extension));
      if (held.handler.id !== id && clash === undefined) continue;
      const what =
        held.handler.id === id
          ? `The handler id ${id} is taken`
          : `The extension ${clash} is taken by ${held.handler.id}`;
      throw new ReaderError("handler_conflict", `${what}. Pass replaceExisting: true to replace it.`);
    }
  }
}

/** A read has one value under each name, so two handlers that share an option must declare it alike. */
function refuseOtherMeaning(added: Handler, held: Handler): void {
  const [ours, theirs] = [added.readOptions, held.readOptions];
  if (!ours || !theirs || ours === theirs) return;
  for (const name in theirs) {
    if (!Object.hasOwn(ours, name) || isDeepStrictEqual(ours[name], theirs[name])) continue;
    throw new ReaderError(
      "handler_conflict",
      `${added.id} and ${held.id} declare the read option ${name} differently. Share one declaration, or use another name.`,
    );
  }
}

/** An extension in lower case and with its dot. */
export function dottedExtension(extension: string): string {
  return `.${extension
    .trim()
    .replace(/^\*?\./, "")
    .toLowerCase()}`;
}

export function checkHandler(handler: Handler): void {
  const need = (met: boolean, what: string) => {
    if (!met) throw new ReaderError("invalid_handler", `A handler must ${what}.`);
  };
  const isText = (value: unknown) => typeof value === "string" && value.trim() !== "";
  need(typeof handler !== "function", "be an object: call the adapter's function, as in word()");
  need(isText(handler?.id), "have an id");
  need(
    isText(handler.kind) && handler.kind !== "warning",
    `have a kind other than "warning" (${handler.id})`,
  );
  need(
    Array.isArray(handler.extensions) && handler.extensions.every(isText),
    `list its extensions (${handler.id})`,
  );
  need(typeof handler.read === "function", `have a read function (${handler.id})`);
  need(
    (handler.defaultMaxInputBytes ?? 1) > 0,
    `have a positive defaultMaxInputBytes, or none (${handler.id})`,
  );
  checkDeclarations(handler);
}
