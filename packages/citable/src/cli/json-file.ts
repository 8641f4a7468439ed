import { readFile } from "node:fs/promises";
import { UsageError } from "./exit.js";

/** The JSON in the file that a flag names. */
export async function jsonIn(file: string, flag: string): Promise<unknown> {
  const bytes = await readFile(file).catch(({ code }: NodeJS.ErrnoException) => {
    throw new UsageError(
      `${flag} ${file}: ${code === "ENOENT" ? "No such file." : `It could not be read (${code}).`}`,
    );
  });
  try {
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes));
  } catch (error) {
    throw new UsageError(`${flag} ${file} is not valid JSON: ${(error as Error).message}`);
  }
}
