/** The papers that the experiments on arithmetic diagrams quote, as they are cited. */
export const EVBDD = 'Lai, Pedram and Vrudhula, "Edge-Valued Binary-Decision Diagrams"';
export const EVMDD = 'Roux and Siminiceanu, "Model Checking with Edge Valued Decision Diagrams"';
export const DIRECTIONS = 'Ciardo and Miner, "Research Directions in Decision Diagram Technology"';
