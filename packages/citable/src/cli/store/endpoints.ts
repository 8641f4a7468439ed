import type { SetupFlags } from "./setup.js";

/** What a model is for, as the start of its flags' names. */
type Use = "embedding" | "ocr";

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
/** Stands for the rest of an address, which may hold a token. */
const ELIDED = "/...";

/** Where the model of these flags is, in the form that is stored. Nothing if there is none, or it is OpenAI's. */
export function addressToRecord(use: Use, flags: SetupFlags): string | undefined {
  const address = flags[`${use}Url`] || process.env.OPENAI_BASE_URL;
  if (!flags[`${use}Model`] || !address) return undefined;
  if (isPlainLoopback(address)) return address;
  return (URL.canParse(address) ? new URL(address).origin : "") + ELIDED;
}

/**
 * The address with which to repeat a sync, or what the user must give first. A database is not trusted to send
 * documents off this machine, nor a key anywhere.
 */
export function repeatedEndpoint(
  use: Use,
  recorded: SetupFlags,
  now: SetupFlags,
): { url?: string; need?: string } {
  const [model, url] = [`${use}Model`, `${use}Url`] as const;
  // An address that is given for one collection's model means nothing to another that has none.
  if (!now[model] && !recorded[model]) return {};
  if (now[url]) return { url: now[url] };

  const address = recorded[url];
  const variable = `CITABLE_${use.toUpperCase()}_KEY`;
  const key = process.env[variable];
  if (!address) {
    const isWanted = now[model] || key || process.env.OPENAI_API_KEY;
    return isWanted ? {} : { need: `OPENAI_API_KEY or ${variable}, since no key is stored` };
  }
  const isStillTheDefault = address === addressToRecord(use, { ...recorded, ...now, [url]: undefined });
  if (isStillTheDefault) return {};
  if (!key && isPlainLoopback(address) && !address.endsWith(ELIDED)) return { url: address };
  return {
    need: `--${use}-url (it was ${address}), since a database is not trusted to say where a key or your text is sent`,
  };
}

function isPlainLoopback(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { hostname, username, password, search, hash } = new URL(address);
  return LOOPBACK.test(hostname) && username + password + search + hash === "";
}
