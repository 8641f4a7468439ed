import type { Note } from "@citable/core";
import { child, children, descendants, type Relationships, type XmlElement } from "@citable/ooxml";
import { type Area, parseArea } from "../a1.js";
import { unescapeText } from "../values/string-item.js";
import type { Workbook } from "../workbook/workbook.js";

/** The note or the thread on one cell. */
export interface Comment extends Area {
  notes: Note[];
}

/** A sheet's notes and threaded comments. A thread replaces the stand-in note that Excel writes for it. */
export async function readComments(
  workbook: Workbook,
  sheet: string,
  links: Relationships,
): Promise<Comment[]> {
  const { file, relationships } = workbook;
  const read = async (part: string | undefined) =>
    part === undefined ? undefined : file.orWarn(`the comments on sheet "${sheet}"`, () => file.tree(part));
  const byCell = plainNotes(await read(links.ofType("comments")[0]?.target));
  const threads = await read(links.ofType("threadedComment")[0]?.target);
  const people = threads && (await read(relationships.ofType("person")[0]?.target));
  for (const [cell, notes] of threadedNotes(threads, people)) byCell.set(cell, notes);
  return [...byCell].flatMap(([cell, notes]) => {
    const area = parseArea(cell);
    return area ? [{ ...area, notes }] : [];
  });
}

function plainNotes(root: XmlElement | undefined): Map<string, Note[]> {
  const authors = children(child(root, "authors"), "author").map((author) => author.text.trim());
  const byCell = new Map<string, Note[]>();
  for (const comment of descendants(root, "comment")) {
    const runs = child(comment, "text")?.children.filter(({ name }) => name !== "rPh") ?? [];
    const text = unescapeText(
      runs.map((run) => (run.name === "t" ? run : child(run, "t"))?.text ?? "").join(""),
    );
    const author = authors[Number(comment.attributes.authorId)] || undefined;
    // Excel starts a note with its author's name.
    const content = (author && text.startsWith(`${author}:`) ? text.slice(author.length + 1) : text).trim();
    if (content) byCell.set(comment.attributes.ref ?? "", [{ kind: "comment", author, content }]);
  }
  return byCell;
}

function threadedNotes(root: XmlElement | undefined, people: XmlElement | undefined): Map<string, Note[]> {
  const names = new Map(
    children(people, "person").map(({ attributes }) => [attributes.id, attributes.displayName]),
  );
  const byCell = new Map<string, Note[]>();
  for (const comment of children(root, "threadedComment")) {
    const { ref = "", personId } = comment.attributes;
    const notes = byCell.get(ref) ?? [];
    notes.push({ kind: "comment", author: names.get(personId), content: child(comment, "text")?.text ?? "" });
    byCell.set(ref, notes);
  }
  return byCell;
}
