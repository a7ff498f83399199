/** The papers that experiments quote, as they are cited. */
export const KNIGHTS_TOURS =
  'Löbbing, Schröer and Wegener, "The Theory of Zero-Suppressed BDDs and the Number of Knight\'s Tours"';
export const REXBDD =
  'Ciardo, Miner, Deng and Babar, "RexBDDs: Reduction-on-Edge Complement-and-Swap Binary Decision Diagrams"';
export const OWN_TARGET = 'a target of ddbench';
