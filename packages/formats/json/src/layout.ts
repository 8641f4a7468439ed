import type { Block, Place, Span, Warning } from "@citable/core";
import { base64Warning, Label, RecordRun, withoutBase64 } from "@citable/records";
import { cellsOf } from "./cells.js";
import { type Container, isContainer, leafText, pointerTo, spelled, type Value } from "./values.js";

/** Array items up to this long share a line. */
const LONGEST_JOINED_ITEM = 40;
/** Between these lengths the items choose where a shared line ends, so that an insertion moves few ends. */
const SHARED_LINE = { shortest: 200, longest: 600 };
/** Bounds what a very large record holds in memory. */
const MOST_RECORD_LINES = 1000;

interface Scope {
  pointer: string;
  label: Label | undefined;
  /** Within an array's item. The lines of such a record form a paragraph, which chunks keep whole. */
  inRecord: boolean;
  isRecord: boolean;
  /** Arrays have one. */
  run: RecordRun | undefined;
}

/** Writes values as `label: value` lines, records and tables. */
export class Layout {
  /** The output, which the caller empties. */
  readonly out: (Block | Warning)[] = [];
  readonly #scopes: Scope[] = [];
  readonly #damage: Warning[] = [];
  #record: Span[] = [];
  /** For the block that takes the next line. */
  #warnings: Warning[] = [];
  #shared: { text: string; place: Place; scope: Scope } | undefined;

  /** Adds a whole value to the open container, or as the document. */
  add(value: Value): void {
    this.#add(value, this.#damage.splice(0));
  }

  #add(value: Value, warnings: readonly Warning[]): void {
    const scope = this.#scopes.at(-1);
    const place = this.#placeOf(value);
    const write = (): void => {
      this.out.push(...warnings);
      this.#write(value, place);
    };
    if (scope?.run) scope.run.add({ cells: cellsOf(value), place, warnings, write });
    else write();
  }

  /** Starts a container whose members will be added one by one. */
  open(value: Container): void {
    this.#scopes.at(-1)?.run?.flush();
    this.#enter(value);
  }

  close(): void {
    const scope = this.#scopes.at(-1);
    scope?.run?.flush();
    this.#endShared();
    if (scope?.isRecord) this.#endRecord();
    this.#scopes.pop();
    if (this.#scopes.length === 0) this.out.push(...this.#damage.splice(0));
  }

  /** Warns on the next value, or at the end. */
  warn(message: string): void {
    (this.#scopes.length > 0 ? this.#damage : this.out).push({ code: "damaged_part", message });
  }

  #enter(value: Container): void {
    const parent = this.#scopes.at(-1);
    const label = this.#labelOf(value);
    const isRecord = parent?.run !== undefined && value.kind === "object";
    this.#endShared();
    if (isRecord) this.#endRecord();
    this.#scopes.push({
      pointer: parent ? pointerTo(parent.pointer, value.key) : "",
      label,
      isRecord,
      inRecord: isRecord || parent?.inRecord === true,
      run: value.kind === "array" ? new RecordRun(this.#emit, () => label?.say() ?? "") : undefined,
    });
  }

  #write(value: Value, place: Place): void {
    const scope = this.#scopes.at(-1);
    const whole = leafText(value);
    const text = whole && withoutBase64(whole);
    if (text === undefined) {
      if (!isContainer(value)) return;
      this.#enter(value);
      for (const member of value.members) this.#add(member, []);
      this.close();
    } else if (scope?.run && text === whole && text.length <= LONGEST_JOINED_ITEM && !/[,\n]/.test(text)) {
      this.#share(text, place, scope);
    } else {
      this.#endShared();
      if (text !== whole) this.#warnings.push(base64Warning(value.endLine));
      this.#line(this.#labelOf(value), text, place, scope);
    }
  }

  #share(item: string, place: Place, scope: Scope): void {
    const shared = this.#shared ?? { text: "", place, scope };
    this.#shared = shared;
    if (shared.text) shared.place = { ...shared.place, endPointer: place.pointer, endLine: place.endLine };
    shared.text += shared.text ? `, ${item}` : item;
    const { length } = shared.text;
    if (length > SHARED_LINE.longest || (length > SHARED_LINE.shortest && mayEndLine(item)))
      this.#endShared();
  }

  #endShared(): void {
    const shared = this.#shared;
    this.#shared = undefined;
    if (shared) this.#line(shared.scope.label, shared.text, shared.place, shared.scope);
  }

  #line(label: Label | undefined, value: string, location: Place, scope: Scope | undefined): void {
    const text = label ? `${label.say()}: ${value}` : value;
    if (!scope?.inRecord)
      this.#emit({
        type: scope ? "listItem" : "paragraph",
        content: text,
        location,
        warnings: this.#warnings.splice(0),
      });
    else if (this.#record.push({ text: `${text}\n`, location }) === MOST_RECORD_LINES) this.#endRecord();
  }

  readonly #emit = (block: Block): void => {
    this.#endShared();
    this.#endRecord();
    this.out.push(block);
  };

  #endRecord(): void {
    const content = this.#record;
    const first = content[0]?.location;
    const last = content.at(-1)?.location;
    if (!first || !last) return;
    this.#record = [];
    const location = { ...first, endPointer: last.endPointer ?? last.pointer, endLine: last.endLine };
    this.out.push({ type: "paragraph", content, location, warnings: this.#warnings.splice(0) });
  }

  #labelOf(value: Value): Label | undefined {
    const scope = this.#scopes.at(-1);
    return !scope || scope.run ? scope?.label : new Label(spelled(value.key), scope.label);
  }

  #placeOf({ key, startLine, endLine }: Value): Place {
    const scope = this.#scopes.at(-1);
    return { pointer: scope ? pointerTo(scope.pointer, key) : "", startLine, endLine };
  }
}

/** True of about one item in sixteen, by its text alone. */
function mayEndLine(item: string): boolean {
  let hash = 0;
  for (let at = 0; at < item.length; at++) hash = Math.imul(hash ^ item.charCodeAt(at), 0x9e3779b1);
  return hash >>> 28 === 0;
}
