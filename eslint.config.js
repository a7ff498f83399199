import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import typescript from 'typescript-eslint';

/** In each list, a folder imports only from those before it. */
const LAYERS = [
  ['variants', 'suites', 'reports', 'harness', 'library', 'scripts', 'tests'],
  ['kernel', 'problems', 'orders', 'diagrams', 'algorithms'].map((name) => `variants/${name}`),
  ['store', 'sets', 'relations', 'saturation'].map((name) => `variants/diagrams/multiway/${name}`),
];

const ZONES = [
  ...LAYERS.flatMap((folders) =>
    folders.slice(0, -1).map((target, at) => ({
      target,
      from: folders.slice(at + 1),
      message: `Imports go one way: ${folders.join(' <- ')}.`,
    })),
  ),
  {
    target: 'library',
    from: ['reports', 'harness'],
    message: 'The library needs only variants/ and suites/.',
  },
  { target: 'suites/formats', from: ['suites/tasks'], message: 'A format knows no task.' },
  {
    target: ['boolean', 'sat', 'quantified', 'arithmetic', 'nets'].map(
      (subject) => `suites/tasks/${subject}/checkers`,
    ),
    from: ['variants/problems/circuits', 'variants/problems/program', 'variants/orders', 'variants/diagrams'],
    message: 'A checker shares no code with the variants that it checks.',
  },
];

export default defineConfig(
  { ignores: ['dist', 'results'] },
  js.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { process: 'readonly', console: 'readonly' } } },
  { files: ['tests/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['**/*.ts'],
    ignores: ['tests/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        {
          basePath: import.meta.dirname,
          zones: ZONES,
        },
      ],
    },
  },
  {
    files: ['variants/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^[^.]', message: 'variants/ is pure computation: no packages, no Node modules.' },
          ],
        },
      ],
      'no-restricted-globals': [
        'error',
        'process',
        'performance',
        'Date',
        'console',
        'setTimeout',
        'fetch',
        'Buffer',
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Use createRandom, with a seed.' },
      ],
    },
  },
);
