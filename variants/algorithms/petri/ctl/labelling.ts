/**
 * CTL model checking by labelling (Ciardo, Zhao and Jin, "Ten Years of Saturation", section 3.2): the set
 * of the reachable markings that satisfy each part of a formula, from the inside out. Deadlocks and
 * fairness are handled here, once, so that a variant supplies only its sets and its three searches.
 */
import { type CtlFormula, goalOf, type PathRule } from '../../../problems/ctl-formula.ts';
import type { Atom } from '../../../problems/marking-condition.ts';

/** Every set stays valid until the next `release`. */
export interface Model<Markings> {
  readonly atom: (atom: Atom) => Markings;
  readonly not: (set: Markings) => Markings;
  readonly and: (left: Markings, right: Markings) => Markings;
  readonly or: (left: Markings, right: Markings) => Markings;
  /** The markings with a successor in `set`. */
  readonly next: (set: Markings) => Markings;
  /** The markings with a path through `within` to `goal`. */
  readonly until: (within: Markings, goal: Markings) => Markings;
  /** The markings with an infinite path through `within`, which meets `fair` infinitely often. */
  readonly always: (within: Markings, fair?: Markings) => Markings;
  readonly hasInitial: (set: Markings) => boolean;
  readonly count: (set: Markings) => bigint;
  /** Returns a shortest firing sequence into a non-empty set, unless it has more than `longest` firings. */
  readonly traceTo: (goal: Markings, longest: number) => readonly number[] | undefined;
  readonly release: () => void;
}

export interface CheckResult {
  /** Whether the formula holds in the initial marking. */
  readonly verdict: boolean;
  readonly satisfying: () => bigint;
  /** A witness of EF, or a counterexample to AG. */
  readonly trace: (longest: number) => readonly number[] | undefined;
}

/** The result is valid until the next formula is checked on the same model. */
export function check<Markings>(model: Model<Markings>, formula: CtlFormula, rule: PathRule): CheckResult {
  const { atom, not, and, or, next, until, always } = model;
  model.release();
  const labels = new Map<CtlFormula, Markings>();
  const fair = rule.fair && label(rule.fair);
  let ends: Markings | undefined;
  let starts: Markings | undefined;

  function globally(within: Markings): Markings {
    const endless = always(within, fair);
    if (!rule.mayEnd) return endless;
    ends ??= fair === undefined ? atom({ type: 'deadlock' }) : and(atom({ type: 'deadlock' }), fair);
    return or(endless, until(within, and(within, ends)));
  }

  /** Under fairness, a goal counts only where a fair path continues from it. */
  function goal(part: CtlFormula): Markings {
    if (fair === undefined) return label(part);
    starts ??= globally(atom({ type: 'constant', value: true }));
    return and(label(part), starts);
  }

  function compute(part: CtlFormula): Markings {
    switch (part.type) {
      case 'not':
        return not(label(part.operand));
      case 'and':
        return and(label(part.left), label(part.right));
      case 'or':
        return or(label(part.left), label(part.right));
      case 'EX':
        return next(goal(part.operand));
      case 'EU':
        return until(label(part.left), goal(part.right));
      case 'EG':
        return globally(label(part.operand));
      default:
        return atom(part);
    }
  }

  function label(part: CtlFormula): Markings {
    const set = labels.get(part) ?? compute(part);
    labels.set(part, set);
    return set;
  }

  const set = label(formula);
  const verdict = model.hasInitial(set);
  const shown = goalOf(formula, verdict);
  return {
    verdict,
    satisfying: () => model.count(set),
    trace: (longest) => shown && model.traceTo(goal(shown), longest),
  };
}
