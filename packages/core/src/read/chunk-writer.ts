import type { Chunk } from "../chunk.js";
import type { Draft } from "../chunking/draft.js";
import { citationOf } from "../citation.js";
import { Identities, sourceIdOf } from "../identity.js";
import type { ResolvedOptions } from "../options/options.js";
import { estimateTokens } from "../tokens.js";

/** Makes the drafts of one source into chunks, in order. */
export class ChunkWriter {
  /** Set once the file has been opened and its handler chosen. */
  kind = "";
  sourceHash: string | undefined;
  /** How many chunks came from another thread, those of inner files too. */
  adopted = 0;
  readonly #identities: Identities;
  #count = 0;

  constructor(
    readonly path: string,
    private readonly options: ResolvedOptions,
  ) {
    this.#identities = new Identities(sourceIdOf(options.namespace, path));
  }

  get sourceId(): string {
    return this.#identities.sourceId;
  }

  /** Takes note of a chunk written on another thread, so that a warning written here can follow it. */
  adopt(chunk: Chunk): Chunk {
    this.adopted++;
    if (chunk.location.path !== this.path) return chunk;
    this.#count++;
    if (chunk.kind === "warning") this.#identities.next(chunk.markdown);
    return chunk;
  }

  write(draft: Draft): Chunk {
    const { id, contentHash, chunkHash } = this.#identities.next(draft.markdown);
    const location = Object.assign({ path: this.path, blockIndex: this.#count++ }, draft.place);
    const chunk: Chunk = {
      id,
      kind: draft.isWarning ? "warning" : this.kind,
      text: draft.text,
      markdown: draft.markdown,
      tables: draft.tables,
      location,
      citation: citationOf(location),
      sourceId: this.sourceId,
      sourceHash: this.sourceHash,
      contentHash,
      chunkHash,
      tokenEstimate: estimateTokens(draft.markdown),
      warnings: draft.warnings,
    };
    if (this.sourceHash === undefined) delete chunk.sourceHash;
    if (!this.options.computeHashes) {
      delete chunk.contentHash;
      delete chunk.chunkHash;
    }
    return chunk;
  }
}
