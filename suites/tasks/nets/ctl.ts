/** Task `ctl`: whether CTL formulas hold in the initial marking of a Petri net. */
import { explicitModel } from '../../../variants/algorithms/petri/ctl/explicit.ts';
import { check, type Model } from '../../../variants/algorithms/petri/ctl/labelling.ts';
import {
  type CtlMethod,
  ctlMethods,
  symbolicModel,
} from '../../../variants/algorithms/petri/ctl/symbolic.ts';
import { createSaturation } from '../../../variants/diagrams/multiway/saturation/saturation.ts';
import type { Probe } from '../../../variants/kernel/probe.ts';
import type { CtlFormula, PathRule } from '../../../variants/problems/ctl-formula.ts';
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import { InputError, MissingOptionError } from '../../core/input-error.ts';
import { peakNodes } from '../../core/metrics.ts';
import { choice, NONE, type Options, text } from '../../core/options.ts';
import type { Task, Variant } from '../../core/task.ts';
import { Source } from '../../formats/io/source.ts';
import { readProperties } from '../../formats/nets/ctl-properties.ts';
import { parseCondition, parseFormulas } from '../../formats/nets/ctl-text.ts';
import { checkCtl, type CtlEvidence } from './checkers/check-ctl.ts';
import { MAX_TRACE_LENGTH } from './checkers/search-net.ts';
import { order } from './encoding.ts';
import { layOut, layoutMetrics, relation } from './layout.ts';
import { growth, guardSolve, type NetInput, toNetInput } from './net-input.ts';

export type Verdicts = { readonly verdicts: readonly boolean[] };

interface Question {
  readonly formulas: readonly CtlFormula[];
  readonly rule: PathRule;
}

type TaskInput = NetInput & Question;

const formula = text(
  'formula',
  'what to check',
  'semicolon-separated CTL formulas, such as "AG (p1 <= 1 -> EF deadlock)"',
);
const properties = {
  ...text('properties', 'what to check', 'the path of a property file of the Model Checking Contest'),
  namesFile: true,
};
const fair = text(
  'fair',
  'a fairness constraint: only the paths that satisfy it infinitely often count',
  'a condition such as "p1 >= 1"',
);
const paths = choice(
  'paths',
  'whether a path may end in a deadlock, as in the Model Checking Contest, or must be infinite',
  ['maximal', 'infinite'],
);

const stop = choice(
  'stop',
  'a fixpoint in rounds ends after a round that changes nothing, or also as soon as its set is empty',
  ['unchanged', 'empty'],
);

const image = choice(
  'image',
  'a round fires all events in one descent of the diagram, or takes an image for each event',
  ['descent', 'events'],
);

function readFormulas(net: PetriNet, options: Options): CtlFormula[] {
  const [written, file] = [formula.of(options), properties.of(options)];
  if (written !== NONE && file !== NONE) throw new InputError('give formula or properties, not both');
  if (file !== NONE) return readProperties(Source.read(file), net);
  const chosen = written === NONE ? net.query : written;
  if (chosen === undefined)
    throw new MissingOptionError('task ctl needs --set formula=TEXT or --set properties=FILE');
  return parseFormulas(chosen, net, 'formula');
}

const parseQuestion = (net: PetriNet, options: Options): Question => ({
  formulas: readFormulas(net, options),
  rule: {
    mayEnd: paths.of(options) === 'maximal',
    fair: fair.of(options) === NONE ? undefined : parseCondition(fair.of(options), net, 'fair'),
  },
});

function checkAll<Markings>(model: Model<Markings>, { net, formulas, rule }: TaskInput, probe: Probe) {
  const findings = formulas.map((each) => {
    probe.phase('check');
    const { verdict, satisfying, trace } = check(model, each, rule);
    probe.phase('count');
    const count = satisfying();
    probe.phase('trace');
    return {
      verdict,
      count,
      trace: trace(MAX_TRACE_LENGTH)?.map((fired) => net.transitions[fired].name) ?? null,
    };
  });
  probe.phase('count');
  return {
    answer: { verdicts: findings.map(({ verdict }) => verdict) },
    satisfyingMarkings: String(findings.reduce((sum, { count }) => sum + count, 0n)),
    evidence: (states: bigint): CtlEvidence => ({
      states: String(states),
      satisfying: findings.map(({ count }) => String(count)),
      traces: findings.map(({ trace }) => trace),
    }),
  };
}

const symbolic = (method: CtlMethod): Variant<TaskInput, Verdicts> => ({
  name: method.name,
  summary: method.summary,
  options: [order, relation, stop, image],
  prepare: (input, options, host) =>
    guardSolve(input, () => {
      const { space, measure } = layOut(input, 'by-event', options, host);
      const saturate = createSaturation(space, (node) => node);
      return (probe) => {
        probe.phase('build');
        const initial = space.start();
        const reachable = saturate(initial);
        const { model, iterations } = symbolicModel(space, initial, reachable, method, {
          stopsWhenEmpty: stop.of(options) === 'empty',
          firesOneByOne: image.of(options) === 'events',
        });
        const { answer, satisfyingMarkings, evidence } = checkAll(model, input, probe);
        const metrics = measure([reachable], { satisfyingMarkings, iterations: iterations() });
        return { answer, witness: evidence(space.paths.count([reachable])), metrics };
      };
    }),
});

const explicit: Variant<TaskInput, Verdicts> = {
  name: 'explicit',
  summary: 'labelling of the stored reachability graph; EG from its strongly connected components',
  prepare: (input) =>
    guardSolve(input, () => (probe) => {
      probe.phase('build');
      const { model, states } = explicitModel(input.net, input.mostTokens);
      const { answer, satisfyingMarkings, evidence } = checkAll(model, input, probe);
      return { answer, witness: evidence(states), metrics: () => ({ satisfyingMarkings }) };
    }),
};

export const ctl: Task<PetriNet, TaskInput, Verdicts> = {
  name: 'ctl',
  summary: 'check CTL formulas in the initial marking of a Petri net',
  size: { metric: 'peakBytes', also: 'peakNodes' },
  fields: { verdicts: 'whether each formula holds in the initial marking' },
  witness:
    '`states` counts the reachable markings, `satisfying` those of each formula, and `traces` has a shortest trace for each `EF` that holds and each `AG` that fails',
  accepts: ['petri-net'],
  options: [formula, properties, paths, fair, growth],
  variants: [...ctlMethods.map(symbolic), explicit],
  metrics: [peakNodes],
  advice: {
    scouts: [{ variant: 'constrained-saturation' }],
    favourites: { size: ['bfs', 'reach-relation'], time: ['bfs', 'explicit'] },
  },
  otherMetrics: [
    ...layoutMetrics,
    { name: 'checkSeconds', label: 'time to check', unit: 'seconds' },
    { name: 'satisfyingMarkings', label: 'satisfying markings', unit: 'count' },
  ],
  validate: (net, options) => void parseQuestion(net(), options),
  toInput: (net, options) => ({ ...toNetInput(net, options), ...parseQuestion(net, options) }),
  check: (net, { answer, witness }, options) =>
    checkCtl(net, parseQuestion(net, options), answer.verdicts, witness as CtlEvidence | undefined),
  describe: ({ verdicts }) =>
    verdicts.length === 1
      ? `the formula ${verdicts[0] ? 'holds' : 'does not hold'}`
      : `${verdicts.filter(Boolean).length} of ${verdicts.length} formulas hold: ${verdicts.join(', ')}`,
};
