// A handler for SubRip subtitles, cited by time and line.
// Run: npx tsx examples/subtitles.ts [file.srt]
import { createReader, defineHandler, ReaderError, readLines } from "citable";

const subtitles = defineHandler({
  id: "example.subtitles",
  kind: "subtitles",
  extensions: [".srt"],
  locationFields: ["pointer", "endPointer", "startLine", "endLine"],
  async *read(source, context) {
    let time: string | undefined;
    for await (const { text, line } of readLines(source, context)) {
      if (text.trim() === "") time = undefined;
      else if (time) yield { type: "paragraph", content: text, location: { pointer: time, startLine: line } };
      else if (/^\d\d:\d\d:\d\d[,.]\d+ --> /.test(text)) time = text.slice(0, 8);
      else if (!/^\d+\s*$/.test(text)) throw new ReaderError("corrupt", `Line ${line} is outside any cue.`);
    }
  },
});

const SAMPLE = `1
00:00:01,000 --> 00:00:04,000
Check the forks before each shift.

2
00:00:05,500 --> 00:00:09,000
Report any leak to the shift lead.
`;

const reader = createReader({ handlers: [subtitles] });
const file = process.argv[2];
const chunks = file ? reader.read(file) : reader.read(Buffer.from(SAMPLE), { name: "safety.srt" });
for await (const chunk of chunks) console.log(`[${chunk.citation}]\n${chunk.markdown}\n`);
