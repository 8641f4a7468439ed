import type { Block, ReadContext, Source } from "@citable/core";
import { child, isDamage, OfficePackage, readProperties } from "@citable/ooxml";
import { Placeholders } from "./content/placeholders.js";
import { notice, openStory, type WordDocument } from "./content/story.js";
import type { Item } from "./items.js";
import { listDefinitions } from "./numbering/definitions.js";
import { BodyReader } from "./parts/body.js";
import { readMargins } from "./parts/margins.js";
import { Notes } from "./parts/notes.js";
import { bodyBlocks } from "./structure/body-blocks.js";
import { Styles } from "./styles/styles.js";
import { integer } from "./values.js";

/** The blocks of a Word file: its body, then its page headers and footers. */
export async function* readWord(source: Source, context: ReadContext): AsyncIterable<Block> {
  const file = await OfficePackage.open(source, context);
  const mainPart = await file.mainPart("word/document.xml");
  const relationships = await file.relationships(mainPart);
  const optionalPart = async (type: string) => {
    const part = relationships.ofType(type)[0]?.target;
    return part === undefined ? undefined : file.orWarn(`the document's ${type}`, () => file.tree(part));
  };

  const styles = new Styles(await optionalPart("styles"));
  const lists = listDefinitions(await optionalPart("numbering"), styles);
  const settings = await optionalPart("settings");
  const properties = await readProperties(file);
  context.setMetadata({ ...properties, language: properties.language || styles.language });

  const placeholders = await Placeholders.read(file, relationships);
  const document: WordDocument = { file, styles, lists, placeholders, notes: new Notes(settings) };
  await document.notes.load(document, mainPart, relationships);
  const story = await openStory("body", document, mainPart);
  const body = new BodyReader(mainPart, story);
  yield* bodyBlocks(upToDamage(body), story, await declaredPages(file));
  yield* readMargins(document, body.sections, relationships, settings);
}

/** The pages that Word counted when it saved the file (ECMA-376 part 1, 22.2.2.21). */
async function declaredPages(file: OfficePackage): Promise<number | undefined> {
  const part = "docProps/app.xml";
  const root = file.has(part) ? await file.orWarn("the page count", () => file.tree(part)) : undefined;
  return integer(child(root, "Pages")?.text);
}

/** A body that breaks off gives what came before the damage, and fails only if that is nothing. */
async function* upToDamage(body: BodyReader): AsyncIterable<Item[]> {
  let hasContent = false;
  try {
    for await (const items of body.read()) {
      hasContent = true;
      yield items;
    }
    yield body.end();
  } catch (error) {
    if (!isDamage(error)) throw error;
    const rest = body.end();
    if (!hasContent && rest.length === 0) throw error;
    yield [...rest, notice("damaged_part", `The text from here on could not be read. ${error.message}`)];
  }
}
