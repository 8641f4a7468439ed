// Replaces the Word handler with mammoth, whose style map gives a house template's styles their meaning.
// Run: npx tsx examples/mammoth.ts [file.docx]
import { createReader, defineHandler, ReaderError } from "citable";
import mammoth from "mammoth";

const styleMap = [
  "p[style-name='Title'] => h1:fresh",
  "p[style-name='heading 1'] => h2:fresh",
  "p[style-name='Clause Text'] => blockquote > p:fresh",
  "p[style-name='Small Print'] => p:fresh",
];
// Pictures give their alt text only, so their bytes need not be copied into the HTML.
const convertImage = mammoth.images.imgElement(async () => ({ src: "" }));

const mammothWord = defineHandler({
  id: "example.mammoth",
  kind: "word",
  extensions: [".docx"],
  // With its media type, core checks the content first, and reports locked and misnamed files itself.
  mediaTypes: ["application/vnd.openxmlformats-officedocument.wordprocessingml.document"],
  // mammoth unpacks the whole file in memory, where core's limit on inflated bytes does not reach.
  defaultMaxInputBytes: 20 * 2 ** 20,
  async *read(source, context) {
    const buffer = Buffer.from(await source.bytes());
    const { value, messages } = await mammoth
      .convertToHtml({ buffer }, { styleMap, convertImage })
      .catch((cause) => {
        throw new ReaderError("corrupt", `mammoth cannot read it: ${cause.message}`, { cause });
      });
    for (const { message } of messages) context.warn("mammoth", message);
    yield* context.readEmbedded(Buffer.from(value), "body.html");
  },
});

const reader = createReader({ handlers: [mammothWord] });
for await (const chunk of reader.read(process.argv[2] ?? "examples/documents/service-agreement.docx")) {
  for (const { message } of chunk.warnings) console.error(`${chunk.citation}: ${message}`);
  console.log(`[${chunk.citation}]\n${chunk.markdown}\n`);
}
