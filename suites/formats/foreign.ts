/** Formats of the field that we recognize and do not read. A file in one of them is refused by its name. */
import type { Source } from './io/source.ts';

const SAMPLED_CHARACTERS = 2 ** 16;

/** `start` is matched against the start of the file. `remedy` says how to get a file that is read. */
const FOREIGN: readonly { readonly name: string; readonly start: RegExp; readonly remedy?: string }[] = [
  {
    name: 'a LoLA net',
    start: /^[ \t]*(PLACE\s[^;]{1,2000}[,;]|MARKING\s[^;]{0,2000};)/m,
    remedy: 'save the net as PNML',
  },
  {
    name: "a drawing of Tina's editor (.ndr)",
    start: /^[pt] \d+\.\d+ \d+\.\d+ \S/m,
    remedy: 'convert it with ndrio',
  },
  { name: 'a GreatSPN net', start: /^\|0\|\s*\n\|/, remedy: 'export the net as PNML' },
  { name: 'a coloured net of CPN Tools', start: /<workspaceElements[\s>]/ },
  { name: 'a Pajek graph', start: /^\*vertices\s+\d/im },
  {
    name: 'a property file',
    start: /<property-set[\s>]/,
    remedy: 'give the net, and this file as --set properties=FILE',
  },
  { name: 'an SMV model', start: /^MODULE\s+main\b/m, remedy: 'convert it to AIGER' },
  { name: 'a BTOR2 model', start: /^\d+ sort bitvec \d/m, remedy: 'convert it to AIGER' },
  { name: 'an SMT-LIB script', start: /^\((set-logic|declare-fun|declare-const)\s/m },
  { name: 'a pseudo-Boolean problem (OPB)', start: /^\* #variable= *\d/ },
  {
    name: 'a netlist of equations (EQN)',
    start: /^INORDER\s*=/m,
    remedy: 'convert it with ABC: read_eqn, write_blif',
  },
  { name: 'VHDL', start: /^[ \t]*entity\s+\w+\s+is\b/im, remedy: 'synthesize it to BLIF' },
  {
    name: "a design in Yosys's RTLIL",
    start: /^module \\\S+\n/m,
    remedy: 'convert it with synth and write_blif',
  },
];

/** Throws if the file is in one of these formats. */
export function rejectForeignFormat(source: Source): void {
  const sample = source.text.slice(0, SAMPLED_CHARACTERS);
  const found = FOREIGN.find(({ start }) => start.test(sample));
  if (found !== undefined)
    throw source.error(
      `is ${found.name}, which is not read as an instance${found.remedy === undefined ? '' : `; ${found.remedy}`}`,
    );
}
