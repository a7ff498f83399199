/** The twelve kinds of the RexBDD paper, in the order of its tables' columns. */
export const PAPER_KINDS = [
  'qbdd',
  'cqbdd',
  'sqbdd',
  'csqbdd',
  'fbdd',
  'cfbdd',
  'sfbdd',
  'csfbdd',
  'zbdd',
  'esrbdd',
  'cesrbdd',
  'rexbdd',
];

export const KIND_COLUMNS = PAPER_KINDS.map((kind) => ({
  heading: kind === 'rexbdd' ? 'RexBDD' : kind.toUpperCase(),
  of: { variants: [kind] },
}));
