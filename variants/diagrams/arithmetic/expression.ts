import type { Expression, Word } from '../../problems/integer-function.ts';
import type { Algebra } from './algebra.ts';
import { operatorNamed } from './operator.ts';

/**
 * Builds the diagrams of expressions, each shared term once. A branch that a constant condition rules out
 * is not built.
 */
export function createEvaluator<F>(
  algebra: Algebra<F>,
  valueOf: (word: Word) => F,
): (expression: Expression) => F {
  const known = new Map<Expression | Word, F>();

  function evaluate(term: Expression): F {
    const key = term.type === 'word' ? term.word : term;
    const result = known.get(key) ?? build(term);
    known.set(key, result);
    return result;
  }

  function build(term: Expression): F {
    switch (term.type) {
      case 'constant':
        return algebra.constant(term.value);
      case 'word':
        return valueOf(term.word);
      case 'apply':
        return algebra.apply(operatorNamed[term.operator], evaluate(term.left), evaluate(term.right));
      case 'choice': {
        const condition = evaluate(term.condition);
        const fixed = algebra.constantOf(condition);
        if (fixed !== undefined) return evaluate(fixed === 0n ? term.otherwise : term.then);
        return algebra.ite(condition, evaluate(term.then), evaluate(term.otherwise));
      }
    }
  }

  return evaluate;
}
