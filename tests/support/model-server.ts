import { hash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** A stand-in for a model: the counts of a text's words, hashed into so many places. */
export function wordVector(passage, dimensions = 64) {
  const vector = new Array(dimensions).fill(0);
  for (const word of passage.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [])
    vector[hash("sha256", word, "buffer").readUInt32BE() % dimensions]++;
  return vector;
}

/** An embedder that needs no server. `texts` is all that it was given. */
export function wordEmbedder({ model = "words", dimensions = 64 } = {}) {
  const texts = [];
  const embed = async (given) => {
    texts.push(...given);
    return given.map((passage) => wordVector(passage, dimensions));
  };
  return { model, texts, embed };
}

/** A reply in the shape of OpenAI's errors. */
export function refusal(status, message, { code = null, headers = {} } = {}) {
  return {
    status,
    headers,
    body: { error: { message, type: code ?? "invalid_request_error", param: null, code } },
  };
}

/** A reply in the shape of a chat completion. `message` adds to its message, such as a `refusal`. */
export function completion(content, { finishReason = "stop", ...message } = {}) {
  const choice = {
    index: 0,
    message: { role: "assistant", content, refusal: null, ...message },
    finish_reason: finishReason,
  };
  return { body: { id: "chatcmpl-1", object: "chat.completion", choices: [choice] } };
}

/** The text and the images, as `{ type, bytes }`, of a chat's messages. Undefined if they are not well formed. */
function chatOf(messages) {
  if (!Array.isArray(messages) || messages.length === 0) return undefined;
  const parts = messages.flatMap(({ content }) =>
    typeof content === "string" ? { type: "text", text: content } : content,
  );
  const texts = parts.filter((part) => part?.type === "text").map((part) => part.text);
  const images = parts
    .map((part) => part?.type === "image_url" && /^data:(image\/\w+);base64,(.+)/.exec(part.image_url?.url))
    .filter(Boolean)
    .map(([, type, data]) => ({ type, bytes: Buffer.from(data, "base64") }));
  return texts.length + images.length === parts.length ? { prompt: texts.join("\n"), images } : undefined;
}

/**
 * An OpenAI-compatible server on loopback, which stops when the test ends.
 * `requests` has each `{ path, headers, body }`, and `texts` each text that was embedded.
 * `chats` has each chat's `{ prompt, images, body }`, which `chat` answers with a text or a whole reply.
 * What is pushed to `replies` answers the next requests: `{ status, headers, body }`, or a function of the response.
 * `intercept` sees each request's body, and may give such a reply in place of the usual one.
 */
export async function startModelServer({
  apiKey,
  dimensions = 64,
  maxInputLength = Infinity,
  chat = ({ prompt }) => prompt,
  intercept = (_body) => undefined,
} = {}) {
  const requests = [];
  const texts = [];
  const chats = [];
  const replies = [];

  function embeddings(body) {
    const input = [body.input].flat();
    if (input.length === 0 || input.length > 2048 || input.includes(""))
      return refusal(400, "'$.input' is invalid.");
    if (input.some(({ length }) => length > maxInputLength))
      return refusal(400, `This model's maximum context length is ${maxInputLength} tokens.`);
    texts.push(...input);
    const data = input.map((passage, index) => ({
      object: "embedding",
      index,
      embedding: wordVector(passage, body.dimensions ?? dimensions),
    }));
    // Backwards, since only `index` says which is which.
    return { body: { object: "list", model: body.model, data: data.reverse() } };
  }

  function chatCompletions(body) {
    const asked = chatOf(body.messages);
    if (!asked || !body.model) return refusal(400, "'$.messages' or '$.model' is invalid.");
    chats.push({ ...asked, body });
    const answer = chat(chats.at(-1));
    return typeof answer === "string" ? completion(answer) : answer;
  }
  const routes = { "/v1/embeddings": embeddings, "/v1/chat/completions": chatCompletions };

  function replyTo({ path, headers, body }) {
    if (apiKey && headers.authorization !== `Bearer ${apiKey}`)
      return refusal(401, `Incorrect API key provided: ${headers.authorization}.`, {
        code: "invalid_api_key",
      });
    return routes[path.split("?")[0]]?.(body) ?? refusal(404, "Not found");
  }

  const server = createServer(async (incoming, response) => {
    // A client that is killed leaves half a request.
    const body = await text(incoming)
      .then(JSON.parse)
      .catch(() => undefined);
    if (!body) return response.writeHead(400).end();
    const request = { path: incoming.url, headers: incoming.headers, body };
    requests.push(request);
    const reply = replies.shift() ?? (await intercept(body)) ?? replyTo(request);
    if (typeof reply === "function") return reply(response);
    response.writeHead(reply.status ?? 200, { "content-type": "application/json", ...reply.headers });
    response.end(JSON.stringify(reply.body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}/v1`, requests, texts, chats, replies, close };
}
