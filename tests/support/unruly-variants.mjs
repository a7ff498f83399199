// A --config module whose variants misbehave, each in its own way.
import { appendFileSync } from 'node:fs';

const variant = (name, solve) => ({ name, summary: name, prepare: (program) => () => solve(program) });
const answer = (count) => ({ answer: { counts: [String(count)] } });
const QUEENS = { 1: 1, 4: 0, 9: 0, 16: 2, 25: 10, 36: 4, 49: 40, 64: 92 };

function notePid() {
  if (process.env.PID_FILE) appendFileSync(process.env.PID_FILE, `${process.pid}\n`);
}

function spin() {
  notePid();
  for (;;);
}

let calls = 0;
const hoard = [];

export default {
  variants: {
    compile: [
      variant('liar', () => answer(41)),
      variant('fickle', ({ variables }) => answer(QUEENS[variables] + Math.min(calls++, 1))),
      variant('spinner', spin),
      variant('tires', ({ variables }) => (variables > 25 ? spin() : answer(QUEENS[variables]))),
      variant('array-hog', () => {
        for (;;) hoard.push(new Uint8Array(2 ** 22).fill(1));
      }),
      variant('object-hog', () => {
        for (;;) hoard.push(new Array(1000).fill({}));
      }),
      variant('thrower', () => {
        throw new Error('out of order');
      }),
      variant('suicide', () => process.kill(process.pid, 'SIGABRT')),
      variant('quitter', () => process.exit(0)),
      variant('picky', () => ({ status: 'unsupported', message: 'only on Tuesdays' })),
      variant('chatty', ({ variables }) => {
        console.log('not a record');
        return answer(QUEENS[variables]);
      }),
      { ...variant('missing-peer', spin), absence: () => 'needs a program that is not here' },
    ],
  },
  families: [
    {
      // Two cubes that differ only in the last variable, so joining them descends through every level.
      name: 'deep',
      summary: 'all but the last of N inputs are 1',
      sizes: { min: 2, max: 1e6 },
      tasks: {
        compile: {
          problem(size) {
            const all = Array.from({ length: size }, (_, at) => 2 * (at + 1));
            const gates = [
              { type: 'and', operands: all },
              { type: 'and', operands: all.with(-1, 2 * size + 1) },
              { type: 'xor', operands: [2 * (size + 1), 2 * (size + 2)] },
            ];
            return {
              type: 'circuit',
              inputs: all.map(String),
              gates,
              outputs: [{ name: 'y', signal: 2 * (size + 3) }],
            };
          },
          answer: () => ({ counts: ['2'] }),
        },
      },
    },
  ],
};
