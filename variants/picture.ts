/** A small diagram as plain data, for `reports/` to draw. */
export type Picture = {
  /** The names of the rows, from the top. The terminals lie in one more row below them. */
  readonly rows: readonly string[];
  readonly nodes: readonly { readonly id: number; readonly row: number; readonly text: string }[];
  /** An edge with `root` comes from outside, and one with `from` from a node. */
  readonly edges: readonly ({ readonly to: number; readonly text: string } & (
    { readonly root: string } | { readonly from: number; readonly dashed: boolean }
  ))[];
};
