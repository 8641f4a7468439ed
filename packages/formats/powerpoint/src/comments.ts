import type { NoteBlock } from "@citable/core";
import {
  child,
  children,
  joinLines,
  type OfficePackage,
  type Relationships,
  readTextBody,
  type XmlElement,
} from "@citable/ooxml";
import { type Page, readLinked } from "./page.js";

/** The names of those who commented, by id, from the lists of both the classic and the threaded format. */
export async function readAuthors(
  file: OfficePackage,
  presentation: Relationships,
): Promise<Map<string | undefined, string | undefined>> {
  const names = new Map<string | undefined, string | undefined>();
  for (const { target } of [...presentation.ofType("commentAuthors"), ...presentation.ofType("authors")]) {
    const list = await file.orWarn("the authors of comments", () => file.tree(target));
    for (const { attributes } of list?.children ?? []) names.set(attributes.id, attributes.name);
  }
  return names;
}

/** A slide's review comments, each followed by its replies. */
export async function readComments(slide: Page): Promise<NoteBlock[]> {
  const { file, authors } = slide.presentation;
  if (!file.context.options.includePowerPointComments) return [];
  const notes: NoteBlock[] = [];
  for (const { id } of slide.relationships.ofType("comments")) {
    const found = await readLinked(slide, "the comments", id, async (part) => {
      const [list, relationships] = [await file.tree(part), await file.relationships(part)];
      return list.children.flatMap(withReplies).map((comment): NoteBlock => {
        const body = child(comment, "p188:txBody");
        const content = body ? joinLines(readTextBody(body, relationships)) : child(comment, "p:text")?.text;
        return {
          type: "note",
          kind: "comment",
          author: authors.get(comment.attributes.authorId),
          content: content ?? "",
        };
      });
    });
    notes.push(...found.filter(({ content }) => content.length > 0));
  }
  return notes;
}

function withReplies(comment: XmlElement): XmlElement[] {
  return [comment, ...children(child(comment, "p188:replyLst"), "p188:reply")];
}
