import { type Compilable, countVariables } from '../../../variants/problems/program/build-program.ts';
import { methodOrFile } from '../../core/file-option.ts';
import { readVtree } from '../../formats/clauses/vtree.ts';

const METHODS = ['right', 'balanced', 'structure', 'search', 'sdd-search'];

export const isVtreeFile = (value: string): boolean => !METHODS.includes(value);

export const vtree = methodOrFile({
  name: 'vtree',
  help: 'right-linear or balanced over the order, from the structure, minimized for this kind or for sdd, or read',
  methods: METHODS,
  extension: '.vtree',
  contends: true,
  tries: () => ['structure', 'search'],
  searches: ['search', 'sdd-search'],
  validateFile: (source, problem) => void readVtree(source, countVariables(problem as Compilable)),
});
