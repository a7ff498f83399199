/** What Yosys and ABC write and read, against our readers and writers. */
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { aiger } from '../../suites/formats/circuits/aiger.ts';
import { blif } from '../../suites/formats/circuits/blif.ts';
import { findCell } from '../../suites/formats/circuits/yosys-cells.ts';
import { families } from '../../suites/generators/index.ts';
import { cfbdd } from '../../variants/diagrams/boolean/kinds/cfbdd.ts';
import { createRandom } from '../../variants/problems/random.ts';
import { compileWith } from '../support/circuits.ts';
import { scratch } from '../support/command.ts';
import { dataPath, hasData, readData } from '../support/data.ts';
import { readText, truthTables } from '../support/reading.ts';

const hasTools =
  spawnSync('yosys', ['-V']).status === 0 && spawnSync('berkeley-abc', ['-c', 'quit']).status === 0;

function openFolder() {
  const cwd = scratch();
  const run = (program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  return {
    run,
    yosys: (script) => run('yosys', '-q', '-p', script),
    abc: (script) => run('berkeley-abc', '-c', script),
    write: (name, content) => writeFileSync(join(cwd, name), content),
    read: (name, options) => readText(name, readFileSync(join(cwd, name)), options),
  };
}

const countsOf = (problem) => compileWith(cfbdd, problem).counts;
const nameAll = (stem, extensions) => extensions.map((extension) => `${stem}.${extension}`);

const circuits = families
  .filter(({ tasks }) => tasks.compile?.problem(2, {}).type === 'circuit')
  .map(({ name, sizes, tasks }) => [
    name,
    tasks.compile.problem(Math.max(sizes.min, name === 'queens' ? 4 : 3), {}),
  ]);

describe.skipIf(!hasTools)('with Yosys and ABC', () => {
  test.each(circuits)('%s keeps its counts in all that they write', (_, circuit) => {
    const { yosys, abc, write, read } = openFolder();
    write('ours.blif', blif.write(circuit));
    write('ours.aig', aiger.write(circuit, '.aig'));
    const abcWrites = (stem) =>
      `write_blif ${stem}.blif; write_verilog ${stem}.v; strash; write_bench ${stem}.bench; write_aiger ${stem}.aig`;
    abc(
      `read ours.blif; ${abcWrites('plain')}; dc2; ${abcWrites('aig')}; if -K 5; ${abcWrites('luts')}; ` +
        '&get -n; &w extended.aig; collapse; write_pla cover.pla; write_verilog cover.v',
    );
    const yosysWrites = (stem) => `write_blif ${stem}.blif; write_verilog ${stem}.v`;
    yosys(
      `read_blif ours.blif; ${yosysWrites('read')}; synth -auto-top; ${yosysWrites('synth')}; ` +
        'write_verilog -noexpr cells.v; write_blif -icells cells.blif; aigmap; write_aiger and.aig; write_aiger -ascii and.aag; ' +
        `design -reset; read_verilog aig.v; ${yosysWrites('words')}`,
    );
    const files = [
      ...['plain', 'aig', 'luts'].flatMap((stem) => nameAll(stem, ['blif', 'v', 'bench', 'aig'])),
      ...['read', 'synth', 'cells', 'words'].flatMap((stem) => nameAll(stem, ['blif', 'v'])),
      ...['extended.aig', 'cover.pla', 'cover.v', 'and.aig', 'and.aag'],
    ];
    const counts = countsOf(circuit);
    for (const file of files) expect(countsOf(read(file)), file).toEqual(counts);
    expect(
      abc('cec ours.blif luts.blif; cec ours.aig luts.blif').match(/Networks are equivalent/g),
    ).toHaveLength(2);
  });

  test.skipIf(!hasData)(
    "ABC's cec matches c2670, which has an output that is an input, with its exports",
    () => {
      const { abc, write } = openFolder();
      const circuit = readData('circuits', 'iscas85/c2670.bench');
      write('original.bench', readFileSync(dataPath('circuits/iscas85/c2670.bench')));
      write('ours.blif', blif.write(circuit));
      write('ours.aig', aiger.write(circuit, '.aig'));
      for (const file of ['ours.blif', 'ours.aig'])
        expect(abc(`cec original.bench ${file}`)).toContain('Networks are equivalent');
    },
  );

  test('each simple cell has the function or the next state that Yosys gives it', () => {
    const { run, yosys, write, read } = openFolder();
    // The help text omits the pin D of AOI4 and OAI4.
    const cells = [...run('yosys', '-p', 'help -cells').matchAll(/(\$_\w+_) +\((.*)\)/g)]
      .map(([, type, pins]) => ({
        type,
        pins: (/(AOI|OAI)4/.test(type) ? 'A, B, C, D, Y' : pins).split(', '),
      }))
      .filter(({ type }) => type !== '$_TBUF_');
    expect(cells.length).toBeGreaterThan(130);
    expect(cells.filter(({ type }) => findCell(type) === undefined)).toEqual([]);
    // The inputs are sorted, because Yosys writes them so.
    const models = cells.map(({ type, pins }, at) => {
      const connections = pins.map((pin) => `${pin}=${pin}`).join(' ');
      return `.model m${at}\n.inputs ${pins.slice(0, -1).sort().join(' ')}\n.outputs ${pins.at(-1)}\n.subckt ${type} ${connections}\n.end\n`;
    });
    write('cells.blif', models.join(''));
    yosys(
      'read_blif cells.blif; async2sync; dffunmap; techmap -map +/simcells.v t:*FF* %n; techmap; write_blif plain.blif',
    );
    expect(run('cat', 'plain.blif')).not.toContain('.subckt');
    cells.forEach(({ type }, at) => {
      const [ours, theirs] = ['cells.blif', 'plain.blif'].map((file) => read(file, { top: `m${at}` }));
      expect(ours.inputs.slice(0, -1), type).toEqual(theirs.inputs.slice(0, -1));
      const tableOf = (circuit, output) =>
        type === '$_MUX16_' ? compileWith(cfbdd, circuit).nodes : truthTables(circuit).at(output);
      // Yosys shows the next state of a level-sensitive latch at its output.
      expect(tableOf(ours, -1), type).toBe(tableOf(theirs, /^\$_(DLATCH|SR)/.test(type) ? 0 : -1));
    });
  });

  test('random expressions of mixed widths and signs have the values that Yosys gives them', () => {
    const { yosys, write, read } = openFolder();
    const { below } = createRandom(Number(process.env.DDBENCH_SEED ?? 1));
    const pick = (list) => list[below(list.length)];
    const sized = () => pick(['a', 'a[1]', 'a[2:1]', 'b', 'b[0]', 's', 's', "3'b101", "2'sb10", "5'd19"]);
    function expression(depth) {
      if (depth === 0) return below(8) === 0 ? String(below(4)) : sized();
      const inner = () => expression(below(depth));
      const binary = () => `${pick(['&', '|', '^', '~^', '&&', '||', '==', '!='])} ${inner()}`;
      return pick([
        () => `${pick(['~', '~', '!', '&', '|', '^', '~&', '~|', '~^'])}(${inner()})`,
        () => `(${inner()} ${binary()})`,
        () => `${inner()} ${binary()} ${binary()}`,
        () => `(${inner()} ${pick(['<<', '>>'])} ${pick(['a', 'b', '1', "2'd2"])})`,
        () => `(${inner()} ? ${inner()} : ${inner()})`,
        () => `{${sized()}, ~${sized()}}`,
        () => `{2{${sized()}}}`,
      ])();
    }
    const outputs = Array.from({ length: 300 }, (_, at) => ({
      name: `y${at}`,
      width: 1 + below(6),
      value: expression(3),
    }));
    write(
      'random.v',
      `module m(input [2:0] a, input [0:1] b, input signed [1:0] s, ${outputs.map(({ name, width }) => `output [${width}:1] ${name}`).join(', ')});\n` +
        `${outputs.map(({ name, value }) => `assign ${name} = ${value};\n`).join('')}endmodule\n`,
    );
    yosys('read_verilog random.v; techmap; opt_clean; write_blif random.blif; write_verilog again.v');
    const [ours, theirs, again] = ['random.v', 'random.blif', 'again.v'].map((file) =>
      truthTables(read(file)),
    );
    const labels = outputs.flatMap(({ width, value }) => Array(width).fill(value));
    expect(labels.filter((_, at) => ours[at] !== theirs[at] || again[at] !== theirs[at])).toEqual([]);
  });

  test('the command in the refusal of behavioural code converts it', () => {
    const { run, write, read } = openFolder();
    write(
      'design.v',
      'module m(input clk, en, output reg [1:0] n);\nalways @(posedge clk) if (en) n <= n + 1;\nendmodule\n',
    );
    let command;
    try {
      read('design.v');
    } catch (error) {
      command = error.message.split('convert it with ')[1];
    }
    run('sh', '-c', command);
    const { inputs, outputs } = read('design.blif');
    expect([inputs.toSorted(), outputs.length]).toEqual([['clk', 'en', 'n[0]', 'n[1]'], 4]);
  });
});
