import { type Chunk, DocumentReader, type Handler, type ReadOptions } from "@citable/core";
import JSZip from "jszip";
import { powerpoint } from "../src/index.js";

const OPENXML = "http://schemas.openxmlformats.org";
const NAMESPACES = `xmlns:a="${OPENXML}/drawingml/2006/main" xmlns:p="${OPENXML}/presentationml/2006/main" xmlns:r="${OPENXML}/officeDocument/2006/relationships"`;
const EMU_PER_POINT = 12_700;

/** Left, top, width and height in points, on a slide of 960 by 540. */
export type Frame = [number, number, number, number];
/** An id, a type and a target. A target with a scheme is external. */
export type Link = [string, string, string];

export interface SlideSpec {
  shapes: string;
  attributes?: string;
  links?: Link[];
}

export interface DeckSpec {
  slides: (string | SlideSpec)[];
  layout?: string;
  layoutAttributes?: string;
  master?: string;
  /** The children of the master's `p:txStyles`. */
  styles?: string;
  /** XML after the list of slides. */
  settings?: string;
  /** The file numbers of the slides to show, in order. Default: all. */
  order?: number[];
  links?: Link[];
  /** Added or replaced parts. Null removes one. */
  parts?: Record<string, string | Uint8Array | null>;
}

export function relationships(links: Link[]): string {
  const entries = links.map(
    ([id, type, target]) =>
      `<Relationship Id="${id}" Type="${OPENXML}/officeDocument/2006/relationships/${type}" Target="${target}"${target.includes(":") ? ' TargetMode="External"' : ""}/>`,
  );
  return `<Relationships xmlns="${OPENXML}/package/2006/relationships">${entries.join("")}</Relationships>`;
}

export function canvas(root: string, shapes: string, attributes = "", after = ""): string {
  return `<p:${root} ${NAMESPACES} ${attributes}><p:cSld><p:spTree>${shapes}</p:spTree></p:cSld>${after}</p:${root}>`;
}

export function deck(spec: DeckSpec): Promise<Uint8Array> {
  const slides = spec.slides.map(
    (slide): SlideSpec => (typeof slide === "string" ? { shapes: slide } : slide),
  );
  const order = spec.order ?? slides.map((_, index) => index + 1);
  const parts: NonNullable<DeckSpec["parts"]> = {
    "[Content_Types].xml": `<Types xmlns="${OPENXML}/package/2006/content-types"><Override PartName="/ppt/presentation.xml" ContentType="application/vnd.openxmlformats-officedocument.presentationml.presentation.main+xml"/></Types>`,
    "_rels/.rels": relationships([["main", "officeDocument", "ppt/presentation.xml"]]),
    "ppt/presentation.xml": `<p:presentation ${NAMESPACES}><p:sldIdLst>${order.map((n) => `<p:sldId id="${255 + n}" r:id="s${n}"/>`).join("")}</p:sldIdLst><p:sldSz cx="12192000" cy="6858000"/>${spec.settings ?? ""}</p:presentation>`,
    "ppt/_rels/presentation.xml.rels": relationships([
      ...slides.map((_, index): Link => [`s${index + 1}`, "slide", `slides/slide${index + 1}.xml`]),
      ...(spec.links ?? []),
    ]),
    "ppt/layout.xml": canvas("sldLayout", spec.layout ?? "", spec.layoutAttributes),
    "ppt/_rels/layout.xml.rels": relationships([["master", "slideMaster", "master.xml"]]),
    "ppt/master.xml": canvas(
      "sldMaster",
      spec.master ?? "",
      "",
      `<p:txStyles>${spec.styles ?? ""}</p:txStyles>`,
    ),
  };
  for (const [index, { shapes, attributes, links = [] }] of slides.entries()) {
    parts[`ppt/slides/slide${index + 1}.xml`] = canvas("sld", shapes, attributes);
    parts[`ppt/slides/_rels/slide${index + 1}.xml.rels`] = relationships([
      ["layout", "slideLayout", "../layout.xml"],
      ...links,
    ]);
  }
  const zip = new JSZip();
  for (const [name, content] of Object.entries({ ...parts, ...spec.parts })) {
    if (content !== null) zip.file(name, content);
  }
  return zip.generateAsync({ type: "uint8array" });
}

export function position(frame: Frame, [offset, extent] = ["off", "ext"]): string {
  const [x, y, cx, cy] = frame.map((points) => points * EMU_PER_POINT);
  return `<a:${offset} x="${x}" y="${y}"/><a:${extent} cx="${cx}" cy="${cy}"/>`;
}

export function paragraph(text: string, properties = ""): string {
  return `<a:p>${properties}<a:r><a:t>${text}</a:t></a:r></a:p>`;
}

interface ShapeSpec {
  at?: Frame;
  /** The attributes of `p:ph`. */
  placeholder?: string;
  listStyle?: string;
  /** The attributes of `p:cNvPr`. */
  attributes?: string;
  transform?: string;
}

/** A shape that holds plain text, or paragraphs given as XML. */
export function shape(text: string, spec: ShapeSpec = {}): string {
  const { at, placeholder, listStyle = "", attributes = "", transform = "" } = spec;
  return `<p:sp><p:nvSpPr><p:cNvPr id="2" name="Shape" ${attributes}/><p:nvPr>${placeholder === undefined ? "" : `<p:ph ${placeholder}/>`}</p:nvPr></p:nvSpPr>
    <p:spPr>${at ? `<a:xfrm ${transform}>${position(at)}</a:xfrm>` : ""}</p:spPr>
    <p:txBody><a:bodyPr/><a:lstStyle>${listStyle}</a:lstStyle>${text.startsWith("<") ? text : paragraph(text)}</p:txBody></p:sp>`;
}

export const title = (text: string) => shape(text, { placeholder: 'type="title"' });

export function graphic(content: string, attributes = ""): string {
  return `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="3" name="Figure" ${attributes}/><p:nvPr/></p:nvGraphicFramePr>
    <p:xfrm>${position([50, 150, 800, 300])}</p:xfrm><a:graphic><a:graphicData>${content}</a:graphicData></a:graphic></p:graphicFrame>`;
}

export async function documentOf(spec: DeckSpec, options: ReadOptions = {}, others: Handler[] = []) {
  const reader = new DocumentReader({ handlers: [powerpoint(), ...others] });
  return reader.readDocument(await deck(spec), { name: "deck.pptx", ...options });
}

export async function markdownOf(spec: DeckSpec, options?: ReadOptions): Promise<string> {
  return (await documentOf(spec, options)).markdown.trim();
}

export async function chunksOf(input: DeckSpec | Uint8Array, options: ReadOptions = {}): Promise<Chunk[]> {
  const bytes = input instanceof Uint8Array ? input : await deck(input);
  const chunks: Chunk[] = [];
  const reader = new DocumentReader({ handlers: [powerpoint()] });
  for await (const chunk of reader.read(bytes, { name: "deck.pptx", ...options })) chunks.push(chunk);
  return chunks;
}
