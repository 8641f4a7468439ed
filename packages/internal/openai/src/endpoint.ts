import { LONGEST_TIMER_MS } from "@citable/core/internal";
import type { OpenAI } from "openai";
import { wordsOfBody } from "./error-body.js";
import type { MakeError, OpenAiOptions } from "./options.js";
import { patientFetch } from "./patient-fetch.js";

const OPENAI_URL = "https://api.openai.com/v1";

/** Where requests go, and with which key. */
export interface Endpoint {
  url: URL;
  key: string | undefined;
  /** Whether the environment's `OPENAI_` settings are meant for this address. */
  isConfigured: boolean;
}

/** The options' address and key, or else the environment's. */
export function endpointOf({ baseUrl, apiKey }: OpenAiOptions, makeError: MakeError): Endpoint {
  const configured = process.env.OPENAI_BASE_URL?.trim() || OPENAI_URL;
  const address = baseUrl ?? configured;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw makeError(
      "invalid_option",
      `${baseUrl ? "The model's address" : "OPENAI_BASE_URL"} must be an http or https URL with no user or password, such as http://localhost:11434/v1.`,
    );
  const isAt = (other: string) => URL.canParse(other) && new URL(other).origin === url.origin;
  const isConfigured = isAt(OPENAI_URL) || isAt(configured);
  const key = (apiKey ?? (isConfigured ? process.env.OPENAI_API_KEY : undefined))?.trim() || undefined;
  if (key && /[^ -~]/.test(key))
    throw makeError("invalid_option", "The API key holds a character that cannot be sent in a header.");
  return { url, key, isConfigured };
}

/** Loads the library, with its own retries and timeout off. */
export async function newClient({ url, key, isConfigured }: Endpoint, makeError: MakeError): Promise<OpenAI> {
  if (!key && url.origin === new URL(OPENAI_URL).origin)
    throw makeError(
      "model_failed",
      "OpenAI needs a key. Set OPENAI_API_KEY, or give the address of a local model.",
      {
        cause: { status: 401 },
      },
    );
  const { OpenAI } = await import("openai");
  const ownHeaders = {
    accept: "application/json",
    "content-type": "application/json",
    ...(key && { authorization: `Bearer ${key}` }),
  };
  /** The library reads only the `error` of a JSON body, and calls any other "no body". */
  class AnyServerClient extends OpenAI {
    protected override makeStatusError(
      status: number,
      body: object | undefined,
      text: string | undefined,
      headers: Headers,
    ) {
      const { code, type } = Object(Object(body).error ?? body);
      const error = body && { code, type, message: wordsOfBody(body) };
      return super.makeStatusError(status, { error }, text, headers);
    }
  }
  return new AnyServerClient({
    baseURL: `${url.origin}${url.pathname}`,
    defaultQuery: Object.fromEntries(url.searchParams),
    // The library insists on a key, and adds headers from the environment whatever the address.
    apiKey: key ?? "none",
    ...(!key && { defaultHeaders: { authorization: null } }),
    fetch: (input, init) => patientFetch(input, isConfigured ? init : { ...init, headers: ownHeaders }),
    maxRetries: 0,
    timeout: LONGEST_TIMER_MS,
    logLevel: "off",
  });
}
