// Builds and packs every package into the folder that is given, by default `release`.
import { resolve } from "node:path";
import { build, install } from "./prepare.mjs";
import { pack, TARBALLS } from "./release/tarballs.mjs";

install();
build({ types: true });
const folder = process.argv[2] ? resolve(process.env.INIT_CWD ?? "", process.argv[2]) : TARBALLS;
pack(folder);
console.log(`The tarballs are in ${folder}`);
