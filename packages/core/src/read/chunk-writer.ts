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

  write(draft: Draft): Chunk {
    const { id, contentHash, chunkHash } = this.#identities.next(draft.markdown);
    const location = { path: this.path, blockIndex: this.#count++, ...draft.place };
    return {
      id,
      kind: draft.isWarning ? "warning" : this.kind,
      text: draft.text,
      markdown: draft.markdown,
      tables: draft.tables,
      location,
      citation: citationOf(location),
      sourceId: this.sourceId,
      ...(this.sourceHash !== undefined && { sourceHash: this.sourceHash }),
      ...(this.options.computeHashes && { contentHash, chunkHash }),
      tokenEstimate: estimateTokens(draft.markdown),
      warnings: draft.warnings,
    };
  }
}
