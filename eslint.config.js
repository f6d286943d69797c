import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const forbidImports = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

// How far a file may climb with `../` before it has left src/engine depends on its depth.
const engineAtDepth = (depth) => ({
  files: [`src/engine/${'*/'.repeat(depth)}*.ts`],
  rules: forbidImports(
    `^(?:(?:\\.\\./){${depth + 1}}|(?!\\.|decimal\\.js$|@stdlib/))|/rules/(?:vega|rule-sets)`,
    'The engine imports nothing else of the project, does no I/O, and is handed its rules.',
  ),
});

export default defineConfig(
  { ignores: ['dist', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } } },
  {
    files: ['{src,steps,support}/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  [0, 1, 2].map(engineAtDepth),
  {
    files: ['src/engine/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...[
          'Date',
          'performance',
          'process',
          'console',
          'crypto',
          'fetch',
          'Promise',
          'setTimeout',
          'setInterval',
          'setImmediate',
          'queueMicrotask',
          'globalThis',
        ].map((name) => ({ name, message: 'The engine has no clock, I/O or randomness.' })),
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
      'no-restricted-syntax': [
        'error',
        {
          selector: ':function[async=true], AwaitExpression, ImportExpression',
          message: 'The engine is synchronous.',
        },
      ],
    },
  },
  {
    files: ['{steps,support}/**/*.ts'],
    rules: {
      ...forbidImports(
        '^prim-conformance$|/src/(?!driver/(?!reference)|criteria/scenario-record|printable|wording|requirements/|referee/)',
        'Steps know only the Driver.',
      ),
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportExpression', message: 'The rule on imports cannot see this one.' },
      ],
    },
  },
  {
    files: ['src/driver/**/*.ts'],
    rules: forbidImports(
      '\\.\\./(?:steps|support|criteria|report|cli|audit)/',
      'A driver knows nothing of the suite.',
    ),
  },
  {
    files: ['src/criteria/**/*.ts'],
    rules: forbidImports(
      '\\.\\./(?:(?:engine|steps|support|report|cli)/|driver/reference)|^(?:\\.\\./)+index\\.js$',
      "Verdicts come from Cucumber's messages alone.",
    ),
  },
  {
    files: ['src/report/**/*.ts'],
    rules: forbidImports(
      '\\.\\./(?:(?:engine|steps|support|cli)/|driver/reference)|^(?:\\.\\./)+index\\.js$',
      'Reports come from verdicts alone.',
    ),
  },
);
