import { between, FLAG, matching, type Rule, rule, STRING, secret, wholeFrom } from "./rules.js";

/** What a handler says about one of its read options. It holds no functions, since it is sent to worker threads. */
export type ReadOptionDeclaration = {
  /** Completes "The option must be ...", where the type and its bounds do not say enough. */
  readonly expected?: string;
  /** False if no value changes the chunks of a file that could be read, as with a password. Default true. */
  readonly changesChunks?: boolean;
  /** True if it is about the file that the caller named, and not about a part that `readEmbedded` reads. */
  readonly outerFileOnly?: boolean;
  /** True if its value must stay out of messages. */
  readonly secret?: boolean;
} & (
  | { readonly type: "boolean"; readonly default?: boolean }
  | { readonly type: "string"; readonly default?: string; readonly pattern?: RegExp }
  | {
      /** Without `max`, both accept `Infinity`. */
      readonly type: "integer" | "number";
      readonly default?: number;
      /** Default 0. */
      readonly min?: number;
      readonly max?: number;
    }
);

/** Declarations by the option's name. */
export type ReadOptionDeclarations = Readonly<Record<string, ReadOptionDeclaration>>;

/** The rule by which a declared option is checked. */
export function ruleOf(declaration: ReadOptionDeclaration): Rule {
  const { expected, accepts } = ruleOfType(declaration);
  const worded = rule(declaration.expected ?? expected, accepts);
  return declaration.secret ? secret(worded) : worded;
}

function ruleOfType(declaration: ReadOptionDeclaration): Rule {
  if (declaration.type === "boolean") return FLAG;
  if (declaration.type === "string") {
    const { pattern } = declaration;
    return pattern ? matching(`a string that matches ${pattern}`, pattern) : STRING;
  }
  const { type, min = 0, max = Infinity } = declaration;
  return (type === "integer" ? wholeFrom : between)(min, max);
}

/** The default of each option that has one. */
export function defaultsOf(declarations: ReadOptionDeclarations): Record<string, unknown> {
  const defaults = Object.entries(declarations).map(([name, declared]) => [name, declared.default] as const);
  return Object.fromEntries(defaults.filter(([, value]) => value !== undefined));
}

/** What undoes the caller's choices about the outer file, when it is laid over the options of an embedded one. */
export function outerChoicesUndone(declarations: ReadOptionDeclarations): Record<string, unknown> {
  const outer = Object.entries(declarations).filter(([, declared]) => declared.outerFileOnly);
  return {
    encoding: undefined,
    ...Object.fromEntries(outer.map(([name, declared]) => [name, declared.default])),
  };
}
