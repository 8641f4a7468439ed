import { FLAG, type Rule, rule, STRING, secret, TEXT } from "@citable/core/internal";
import { Command, type Option } from "commander";
import { addChatFlags } from "../model-flags.js";
import { addSearchFlags } from "../store/search-flags.js";
import { addSyncSettingFlags } from "../store/sync-flags.js";

const isStrings = (value: unknown) => [value].flat().every((each) => typeof each === "string");
const STRINGS = rule("a string, or an array of strings", isStrings);
const NUMBER = rule("a number", (value) => typeof value === "number");

/**
 * The keys of a config file: the settings of all commands, since one file serves them all. Flags for one run, such as
 * `--force` and `--json`, are not among them.
 */
export function configRules(): Record<string, Rule> {
  const all = new Command();
  addSyncSettingFlags(all);
  addSearchFlags(all, 0);
  addChatFlags(all);
  const { handler, ...flags } = Object.fromEntries(
    all.options.map((each) => [each.attributeName(), ruleOf(each)]),
  );
  return {
    ...flags,
    db: secret(TEXT),
    password: secret(STRING),
    folder: TEXT,
    root: TEXT,
    computeHashes: FLAG,
    maxReplyChars: NUMBER,
    maxRemovals: rule(
      'a number, or a share such as "10%"',
      (value) => NUMBER.accepts(value) || TEXT.accepts(value),
    ),
    handlers: STRINGS,
    converters: secret(rule("an array of objects", Array.isArray)),
  };
}

function ruleOf({ required, flags, description }: Option): Rule {
  if (!required) return FLAG;
  if (/<(n|\d+\.\.\d+)>$/.test(flags)) return NUMBER;
  return flags.endsWith("<list>") || description.includes("may be repeated") ? STRINGS : STRING;
}
