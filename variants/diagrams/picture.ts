/** A small diagram as plain data, for `reports/` to draw. */
export type Picture = {
  /** The names of the rows, from the top. The terminals lie in one more row below them. */
  readonly rows: readonly string[];
  readonly nodes: readonly { readonly id: number; readonly row: number; readonly text: string }[];
  /** An edge with `root` is a root edge, and an edge with `from` starts at a node. */
  readonly edges: readonly ({ readonly to: number; readonly text: string } & (
    { readonly root: string } | { readonly from: number; readonly dashed: boolean }
  ))[];
};

/** Half an element of a sentential diagram: a terminal, or a pointer to a decomposition with its tag. */
export type Box = { readonly text: string; readonly to?: number };

export type SententialPicture = {
  readonly roots: readonly { readonly name: string; readonly box: Box }[];
  readonly decompositions: readonly {
    readonly id: number;
    readonly vtree: number;
    readonly elements: readonly { readonly prime: Box; readonly sub: Box }[];
  }[];
  /** The leaves and the internal nodes of the vtree. */
  readonly leaves: readonly { readonly id: number; readonly text: string }[];
  readonly forks: readonly { readonly id: number; readonly left: number; readonly right: number }[];
};
