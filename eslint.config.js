import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import typescript from 'typescript-eslint';

/** A folder imports only from those before it. */
const FOLDERS = ['variants', 'suites', 'reports', 'harness', 'library', 'scripts', 'tests'];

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
          zones: FOLDERS.slice(0, -1).map((target, at) => ({
            target,
            from: FOLDERS.slice(at + 1),
            message: `Imports go one way: ${FOLDERS.join(' <- ')}.`,
          })),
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
