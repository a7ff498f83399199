/** The public QDIMACS files: those of QBFLIB, and the specifications of Akshay et al. */
import type { Listing } from './listings.ts';

export const QBF_FILES = {
  adder: 'Adder2-2-c Adder2-2-s Adder2-4-c adder-4-sat-shuffled',
  blocks: 'BLOCKS3i.4.4 BLOCKS3i.5.4 BLOCKS3ii.4.3 BLOCKS3ii.5.2 BLOCKS3ii.5.3',
  'carry-log': 'lognBWLARGEA1',
  chain: 'CHAIN12v.13',
  'comp-term1':
    'comp.blif_0.10_0.20_0_0_inp_exact comp.blif_0.10_0.20_0_1_inp_exact ' +
    'comp.blif_0.10_0.20_0_1_out_exact comp.blif_0.10_1.00_0_0_inp_exact ' +
    'comp.blif_0.10_1.00_0_1_out_exact term1.blif_0.10_1.00_0_1_inp_exact ' +
    'term1.blif_0.10_1.00_0_1_out_exact',
  counter: 'counter_2 counter_4 counter_8 counter_e_2 counter_e_4 counter_re_2 counter_re_4',
  flipflop: 'flipflop-3-c flipflop-4-c flipflop-6-c',
  impl: 'impl06 impl08 impl10 impl12 impl14',
  modal:
    'k_branch_p-4 k_d4_p-12 k_d4_p-21 k_d4_p-4 k_d4_p-8 k_dum_p-12 k_dum_p-8 k_grz_n-4 k_grz_p-4 ' +
    'k_lin_n-4 k_lin_p-4 k_lin_p-8 k_path_n-4 k_ph_n-4 k_ph_n-8 k_ph_p-4 k_poly_p-12 k_poly_p-21 ' +
    'k_poly_p-8',
  s27: 's27_d2_s s27_d3_u s27_d5_u',
  toilet:
    'TOILET2.1.iv.4 toilet_a_08_01.2 toilet_a_08_01.4 toilet_a_10_01.4 toilet_c_08_01.16 ' +
    'toilet_c_08_01.2 toilet_c_08_01.4 toilet_c_08_01.8 toilet_c_08_05.2 toilet_c_08_05.4 ' +
    'toilet_c_10_01.2',
  tree:
    'tree-exa10-10 tree-exa10-20 tree-exa10-25 tree-exa10-30 tree-exa2-10 tree-exa2-20 tree-exa2-35 ' +
    'tree-exa2-40 tree-exa2-45 tree-exa2-50',
  z4ml:
    'z4ml.blif_0.10_0.20_0_0_inp_exact z4ml.blif_0.10_0.20_0_1_out_exact ' +
    'z4ml.blif_0.10_1.00_0_0_inp_exact z4ml.blif_0.10_1.00_0_0_out_exact ' +
    'z4ml.blif_0.10_1.00_0_1_inp_exact z4ml.blif_0.10_1.00_0_1_out_exact',
} satisfies Listing;

/**
 * The first pattern that matches a name gives the number of quantifier blocks in that file; 8 means 8 or
 * more.
 */
const BLOCKS: readonly (readonly [RegExp, number])[] = [
  [/tree-exa10/, 2],
  [/adder-4-sat/, 4],
  [/counter_(r?e_)?2|k_ph_|z4ml.blif_0.10_0.20_0_0_inp/, 5],
  [/Adder2-2-s/, 6],
  [/Adder2|comp.blif_0.10_0.20_0_._inp|k_lin_p/, 7],
  [/\/(counter|impl|modal|tree)\//, 8],
];

export const quantifierBlocks = (name: string): number =>
  BLOCKS.find(([pattern]) => pattern.test(name))?.[1] ?? 3;

export const SYNTHESIS_FILES = {
  arithmetic: 'ceiling32 decomposition32 equalization32 floor32 intermediate32',
  factorization: 'factorization10 factorization14 factorization16 factorization8',
  mutex: 'mutex-128-s mutex-2-s mutex-32-s mutex-64-s mutex-8-s',
  qshifter: 'qshifter_3 qshifter_4 qshifter_6 qshifter_7',
  query: 'exquery_query04_1344n',
  rankfunc: 'rankfunc27_signed_16 rankfunc56_unsigned_16',
  sortnet: 'sortnetsort5.AE.stepl.003 sortnetsort5.AE.stepl.004 sortnetsort6.AE.stepl.003',
  stmt: 'stmt16_0_1 stmt1_145_146 stmt1_20_21 stmt1_811_812 stmt24_7_8 stmt44_107_108',
  subtraction: 'subtraction256 subtraction32 subtraction64',
  tree: 'tree-exa10-10 tree-exa10-20 tree-exa10-25 tree-exa10-30',
} satisfies Listing;
