import type { Style } from '../../../variants/algorithms/unordered/encoding.ts';
import { choice, type Options } from '../../core/options.ts';

const symmetry = choice('symmetry', 'whether diagrams that are redundant or only renumbered are ruled out', [
  'broken',
  'kept',
]);
const values = choice('values', "how a node's value is encoded; the paper has gates", ['clauses', 'gates']);

/** The options of Janota's encoding. */
export const styleOptions = [symmetry, values];

export const readStyle = (options: Options): Style => ({
  breaksSymmetry: symmetry.of(options) === 'broken',
  values: values.of(options),
});
