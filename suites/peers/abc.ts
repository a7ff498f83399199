/**
 * ABC, the synthesis tool of Berkeley, as a peer of `compile` under sifting. Its command `collapse` turns a
 * circuit into and-inverter gates and builds their BDDs with CUDD's symmetric sifting, so unlike the other peers
 * it does not run our program. Its time is the processor time that it prints, in hundredths of a second.
 *
 * ABC does not count. It writes its BDDs as multiplexers, which are read back under its order, off the clock.
 */
import { execFile, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { createForest } from '../../variants/diagrams/boolean/forest.ts';
import { cfbdd } from '../../variants/diagrams/boolean/kinds/cfbdd.ts';
import { execute } from '../../variants/diagrams/execute.ts';
import { buildOrderedProgram } from '../../variants/orders/static-order.ts';
import { type Circuit, type Signal, sourceOf } from '../../variants/problems/circuit.ts';
import type { Host, Outcome, Variant } from '../core/task.ts';
import { blif } from '../formats/circuits/blif.ts';
import { writeBlif } from '../formats/circuits/write-blif.ts';
import { Source } from '../formats/io/source.ts';
import type { Compilation, Counts } from '../tasks/boolean/compile-kinds.ts';
import { order } from '../tasks/boolean/order-option.ts';

const PROGRAMS = ['berkeley-abc', 'abc', 'yosys-abc'];
const [INPUT_FILE, OUTPUT_FILE, ORDER_FILE] = ['in.blif', 'out.blif', 'order.txt'];
/** A time that ABC prints as 0 is taken as half of its last digit. */
const MIN_SECONDS = 0.005;

function findAbc(): { program: string; version: string } | undefined {
  for (const program of PROGRAMS) {
    const { status, stdout } = spawnSync(program, ['-s', '-q', 'version'], { encoding: 'utf8' });
    if (status === 0 && stdout.includes('ABC')) return { program, version: stdout.trim() };
  }
  return undefined;
}

/** Declares the inputs in `order`, and gives all ports plain names, so that none means anything to ABC. */
function toPlainCircuit({ inputs, gates, outputs }: Circuit, order: readonly number[] = []): Circuit {
  const places = new Map(order.map((input, at) => [input, at + 1]));
  const move = (signal: Signal) => 2 * (places.get(sourceOf(signal)) ?? sourceOf(signal)) + (signal & 1);
  return {
    type: 'circuit',
    inputs: inputs.map((_, at) => `i${at}`),
    gates: gates.map(({ type, operands }) => ({ type, operands: operands.map(move) })),
    outputs: outputs.map(({ signal }, at) => ({ name: `o${at}`, signal: move(signal) })),
  };
}

function readResult(folder: string, { maxNodes }: Host) {
  const listed = readFileSync(join(folder, ORDER_FILE), 'latin1').match(/\d+/g) ?? [];
  const order = listed.map((variable) => Number(variable) + 1);
  const multiplexers = blif.read(Source.read(join(folder, OUTPUT_FILE)), {}) as Circuit;
  const forest = createForest(cfbdd, order.length, { maxNodes });
  const roots = execute(buildOrderedProgram(multiplexers, order), forest);
  return { order, counts: forest.count(roots).map(String), finalNodes: forest.size(roots) };
}

export const abc: Variant<Compilation, Counts> = {
  name: 'abc',
  summary: "the synthesis tool ABC, which sifts a circuit's BDDs with CUDD",
  absence: () => (findAbc() === undefined ? 'needs ABC on the PATH (Debian: berkeley-abc)' : undefined),
  joins: (options) => order.searches?.includes(order.of(options)) ?? false,
  version: () => findAbc()?.version ?? '',
  prepare(job, _options, host) {
    const { problem } = job;
    const isSuited =
      job.sifts && problem.type === 'circuit' && problem.inputs.length > 0 && problem.outputs.length > 0;
    const scratch = isSuited ? host.fileOf(blif.name) : undefined;
    if (!isSuited || scratch === undefined)
      return () => ({ status: 'unsupported', message: 'takes only a circuit, under an order that sifts' });
    const cwd = dirname(scratch);
    writeFileSync(join(cwd, INPUT_FILE), writeBlif(toPlainCircuit(problem, job.order)));
    const { program = PROGRAMS[0] } = findAbc() ?? {};
    let result: ReturnType<typeof readResult> | undefined;
    job.keepOrder(host, () => result?.order ?? []);

    return async (): Promise<Outcome<Counts>> => {
      const write = result === undefined ? ` -x; muxes; write_blif ${OUTPUT_FILE}` : '';
      const script = `read_blif ${INPUT_FILE}; collapse -v${write}`;
      const running = promisify(execFile)(program, ['-s', '-q', script], { cwd, maxBuffer: Infinity });
      if (running.child.pid !== undefined) host.watch(running.child.pid);
      const { stdout } = await running;
      const seconds = /construction time =\s*([\d.]+)/.exec(stdout)?.[1];
      if (seconds === undefined)
        throw new Error(`ABC built no BDDs: ${stdout.trim().split('\n').at(-1) ?? ''}`);
      host.restartClock?.();
      const { counts, finalNodes } = (result ??= readResult(cwd, host));
      const usage = { seconds: Math.max(Number(seconds), MIN_SECONDS) };
      return { answer: { counts }, metrics: () => ({ finalNodes }), usage };
    };
  },
};
