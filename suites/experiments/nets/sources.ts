/** The papers that the experiments on Petri nets quote, as they are cited. */
export const SATURATION = 'Ciardo, Zhao and Jin, "Ten Years of Saturation: a Petri Net Perspective"';
export const SHORTEST_PATHS =
  'Ciardo and Siminiceanu, "Using Edge-Valued Decision Diagrams for Symbolic Generation of Shortest Paths"';
export const EVMDD = 'Roux and Siminiceanu, "Model Checking with Edge Valued Decision Diagrams"';
export const DIRECTIONS = 'Ciardo and Miner, "Research Directions in Decision Diagram Technology"';
export const REPRESENTATION =
  'Ciardo, "Data Representation and Efficient Solution: A Decision Diagram Approach"';
