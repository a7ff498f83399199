/** Solves each question that it is sent, and answers with its metrics. Its owner ends it at the time limit. */
import { parentPort } from 'node:worker_threads';
import { type Question, solve } from '../../library/solve.ts';

async function measure(question: Question) {
  const solution = await solve(question);
  return solution.status === 'ok' ? solution.metrics : undefined;
}

parentPort?.on('message', (question: Question) => {
  void measure(question)
    .catch(() => undefined)
    .then((metrics) => parentPort?.postMessage(metrics));
});
