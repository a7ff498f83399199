/** Runs the peer `meddly` from the test's own process. */
import { meddly } from '../../suites/peers/meddly.ts';
import { reach } from '../../suites/tasks/nets/reach.ts';

export const hasMeddly = meddly.absence() === undefined;

/** Without a `setting`, the first solve tries them all. */
export const prepareMeddly = (net, setting = undefined, options = {}) =>
  meddly.prepare(reach.toInput(net, options), options, { memoryBytes: 2 ** 32, setting });
