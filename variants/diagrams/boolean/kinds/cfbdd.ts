/**
 * Fully reduced BDDs with complement flags (Brace, Rudell and Bryant, "Efficient Implementation of a
 * BDD Package"). A function and its negation share their nodes. Of the two, the one that is stored
 * has no flag on its low edge, and true is the complement of the only terminal.
 */
import { COMPLEMENT, crossFreely, type Kind } from '../rule.ts';

export const cfbdd: Kind = {
  name: 'cfbdd',
  summary: 'fully reduced BDD with complement flags',
  flagBits: 1,
  swapsLevels: true,
  createRule: ({ unique, label, low, high }) => ({
    skipping: 'free',
    terminals: [0, COMPLEMENT],
    node(level, low, high) {
      if (low === high) return low;
      const flag = low & COMPLEMENT;
      return unique(level, low ^ flag, high ^ flag) | flag;
    },
    cofactor(edge, level, value) {
      if (label(edge) < level) return edge;
      return (value === 0 ? low(edge) : high(edge)) ^ (edge & COMPLEMENT);
    },
    cross: crossFreely,
    negate: (edge) => edge ^ COMPLEMENT,
    edgeText: (edge) => (edge & COMPLEMENT ? 'c' : ''),
  }),
};
