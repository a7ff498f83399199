/** The papers that experiments quote, as they are cited. The scoreboard has a line for each. */
export const KNIGHTS_TOURS =
  'Löbbing, Schröer and Wegener, "The Theory of Zero-Suppressed BDDs and the Number of Knight\'s Tours"';
export const REXBDD =
  'Ciardo, Miner, Deng and Babar, "RexBDDs: Reduction-on-Edge Complement-and-Swap Binary Decision Diagrams"';
export const ZBDD_BACKTRACK = 'Aloul, Mneimneh and Sakallah, "ZBDD-Based Backtrack Search SAT Solver"';
export const DIAGRAMS_FOR_SAT = 'van Dijk, Ehlers and Biere, "Revisiting Decision Diagrams for SAT"';
export const COMPRESSED_BFS =
  'Motter, Roy and Markov, "Resolution Cannot Polynomially Simulate Compressed-BFS"';
export const HORN_RESOLUTION = 'GhasemZadeh and Meinel, "BDDs, Horn Clauses and Resolution"';
export const QBDD = 'Audemard and Saïs, "A Symbolic Search Based Approach for Quantified Boolean Formulas"';
export const QPREZ =
  'Chandrasekar and Hsiao, "Q-PREZ: QBF Evaluation Using Partition, Resolution and Elimination With ZBDDs"';
export const NZQSAT = 'GhasemZadeh, Klotz and Meinel, "Representation and Evaluation of QBFs in Prenex-NNF"';
export const DPZYNTH = 'Lin and Vardi, "Dynamic Boolean Synthesis with Zero-suppressed Decision Diagrams"';
export const UNORDERED = 'Janota, "On Unordered BDDs and Quantified Boolean Formulas"';
export const MINIMIZATION = 'Calò and Levy, "General Boolean Formula Minimization with QBF Solvers"';
export const SATURATION = 'Ciardo, Zhao and Jin, "Ten Years of Saturation: a Petri Net Perspective"';
export const SHORTEST_PATHS =
  'Ciardo and Siminiceanu, "Using Edge-Valued Decision Diagrams for Symbolic Generation of Shortest Paths"';
export const EVMDD = 'Roux and Siminiceanu, "Model Checking with Edge Valued Decision Diagrams"';
export const DIRECTIONS = 'Ciardo and Miner, "Research Directions in Decision Diagram Technology"';
export const REPRESENTATION =
  'Ciardo, "Data Representation and Efficient Solution: A Decision Diagram Approach"';
export const EVBDD = 'Lai, Pedram and Vrudhula, "Edge-Valued Binary-Decision Diagrams"';
export const TAGGED_SDD = 'Fang, Fang, Wan, Zheng, Chang and Yu, "Tagged Sentential Decision Diagrams"';

/** A comparison that a paper suggests, but on instances, with programs or at a threshold of our own. */
export const OWN_COMPARISON = 'a comparison of our own';
export const OWN_TARGET = 'a target of ddbench';
