// Whole-process time and peak memory of `citable read`, beside its peers. Run `npm run build` first, and nothing else meanwhile.
// Usage: npx tsx tests/bench/speed.ts [--folder DIR] [--only folder,start,orders.csv,...] [--runs 3] [--peers anydoc,officeparser]
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { CLI, SAMPLES } from "../support/cli.js";
import { GENERATED } from "./generate.js";
import { measureInTurn, shown } from "./measure.js";

const PACKAGES = ["@firecrawl/anydoc@0.1.9", "officeparser@8.9.0"];
/** What both peers read. */
const SHARED_FORMATS = [".docx", ".xlsx", ".xlsm", ".pptx", ".pdf", ".epub"];
const ANYDOC_ALSO = ["orders.xlsx", "orders.csv", "report.pdf"];

const { values } = parseArgs({
  options: {
    folder: { type: "string" },
    only: { type: "string" },
    runs: { type: "string", default: "3" },
    peers: { type: "string", default: "anydoc,officeparser" },
  },
});
const runs = Number(values.runs);
const peers = values.peers.split(",").filter(Boolean);
const isWanted = (name) => values.only?.split(",").includes(name) ?? true;
const scratch = join(tmpdir(), "citable-bench");
mkdirSync(scratch, { recursive: true });

const citable = (...args) => [CLI, "read", "--quiet", ...args];

/** The peers are installed outside the project, on first need. */
function peer(name, files) {
  if (!existsSync(join(scratch, "node_modules/officeparser"))) {
    writeFileSync(join(scratch, "package.json"), "{}");
    execFileSync("npm", ["install", ...PACKAGES], { cwd: scratch, stdio: "ignore" });
  }
  return [fileURLToPath(new URL("./peers.mjs", import.meta.url)), scratch, name, ...files];
}

async function generated(name, scale) {
  const path = join(scratch, `${scale}-${name}`);
  if (!existsSync(path)) {
    rmSync(`${path}.part`, { recursive: true, force: true });
    await GENERATED[name][1](`${path}.part`, scale);
    renameSync(`${path}.part`, path);
  }
  return path;
}

function compare(title, programs, times = runs) {
  console.log(`\n${title}`);
  measureInTurn(programs, times).forEach((result, at) => {
    const failures = result.complaints.split("\n").filter(Boolean).length;
    console.log(
      `  ${programs[at].label.padEnd(28)} ${shown(result)}${failures ? `  (${failures} lines on stderr)` : ""}`,
    );
  });
}

console.log(
  `Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}; the median of ${runs} runs`,
);

if (values.folder && isWanted("folder")) {
  const files = readdirSync(values.folder, { recursive: true }).filter((name) =>
    SHARED_FORMATS.includes(extname(name)),
  );
  const ours = citable(values.folder, "--extensions", SHARED_FORMATS.join());
  const paths = files.sort().map((name) => join(values.folder, name));
  compare(`${files.length} files of ${values.folder}`, [
    { label: "Citable, one core", args: ours, cores: 1 },
    { label: "Citable, two cores", args: ours, cores: 2 },
    ...peers.map((name) => ({
      label: `${name}, one core`,
      args: peer(name, paths),
      cores: 1,
      once: name === "officeparser",
    })),
  ]);
}

for (const [name, [title]] of Object.entries(GENERATED).filter(([name]) => isWanted(name))) {
  const [tenth, whole] = [await generated(name, 0.1), await generated(name, 1)];
  compare(title, [
    { label: "Citable, a tenth of it", args: citable(tenth) },
    { label: "Citable", args: citable(whole) },
    ...(peers.includes("anydoc") && ANYDOC_ALSO.includes(name)
      ? [{ label: "anydoc", args: peer("anydoc", [whole]) }]
      : []),
  ]);
}

if (isWanted("start")) {
  const programs = [
    { label: "Bare Node", args: ["-e", "0"] },
    { label: "Citable", args: citable(join(SAMPLES, "onboarding.md")) },
  ];
  compare("One small Markdown file", programs, runs * 7);
}
