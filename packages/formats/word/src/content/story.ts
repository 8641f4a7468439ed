import type { Note, Span, Warning } from "@citable/core";
import type { OfficePackage, Relationships, XmlElement } from "@citable/ooxml";
import type { Item, Notice } from "../items.js";
import { ListCounters } from "../numbering/counters.js";
import type { ListDefinition } from "../numbering/definitions.js";
import type { Notes } from "../parts/notes.js";
import type { Styles } from "../styles/styles.js";
import { Fields } from "./fields.js";
import { PageCounter } from "./pages.js";
import type { Placeholders } from "./placeholders.js";

/** What all the stories of a document share. */
export interface WordDocument {
  file: OfficePackage;
  styles: Styles;
  lists: ReadonlyMap<string, ListDefinition>;
  placeholders: Placeholders;
  notes: Notes;
}

/** One flow of text, such as the body, a page header or a text box, and how far its reading has come. */
export interface Story {
  readonly kind: "body" | "margin" | "note";
  readonly document: WordDocument;
  readonly relationships: Relationships;
  readonly counters: ListCounters;
  readonly fields: Fields;
  readonly pages: PageCounter;
  readonly floating: boolean;
  /** The text of paragraphs that run on into the next one. */
  carried: Span[];
  /** A note that takes its label from the text that comes next. */
  unlabelled?: Note;
  /** The properties of the last content control of the body, which is streamed and so does not say where one ends. */
  control?: XmlElement;
}

/**
 * Reads a whole flow, and gives the items of each of its blocks. Tables and paragraphs hold flows, in cells and text
 * boxes, and are given this by the flow that they stand in, so that they need not know what a flow may hold.
 */
export type FlowReader = (elements: readonly XmlElement[], story: Story) => Item[][];

/** The story of one part. */
export async function openStory(kind: Story["kind"], document: WordDocument, part: string): Promise<Story> {
  return {
    kind,
    document,
    relationships: await document.file.relationships(part),
    counters: new ListCounters(),
    fields: new Fields(),
    pages: new PageCounter(),
    floating: false,
    carried: [],
  };
}

/** The story of a text box, which lies on its anchor's page whatever breaks it holds. */
export function floatingStory(anchor: Story): Story {
  const pages = new PageCounter();
  pages.page = anchor.pages.page;
  return { ...anchor, fields: new Fields(), pages, floating: true, carried: [] };
}

/** A warning for the chunk that holds what follows it. */
export function notice(code: Warning["code"], message: string): Notice {
  return { kind: "notice", code, message };
}
