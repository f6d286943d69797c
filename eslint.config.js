import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Files that may import nothing that matches. A later entry for a file replaces an earlier one. */
const line = (files, message, regex) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

/**
 * A folder that imports its own files, and besides only the `outside` paths (from its parent) and the
 * `packages` that match. How many `../` it takes to leave the folder depends on a file's depth.
 */
const closedFolder = (folder, message, { outside = '$', packages = '$' }) =>
  [0, 1, 2].map((depth) =>
    line(
      `${folder}/${'*/'.repeat(depth)}*.ts`,
      message,
      `^(?:\\.\\./){${depth + 1}}(?!${outside})|^(?!\\.|${packages})`,
    ),
  );

/** Lines that cut across folders. They take a second rule, so as to add to a folder's own. */
const crossLines = (files, ignores, ...patterns) => ({
  files: [files],
  ignores,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

const DECIMAL = 'decimal\\.js$';
const LIBRARY = '^(?:\\.\\./)+index\\.js$|^prim-conformance$';

export default defineConfig(
  { ignores: ['dist', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: {
      globals: {
        console: 'readonly',
        process: 'readonly',
        URL: 'readonly',
        performance: 'readonly',
      },
    },
  },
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
  closedFolder('src/engine', 'The engine imports nothing else of the project, and does no I/O.', {
    packages: DECIMAL,
  }),
  closedFolder('src/engine/price-monitoring', 'This folder is the spec, and needs no other.', {
    outside: '(?:numbers|normal|log-normal|values)\\.js$',
    packages: DECIMAL,
  }),
  crossLines('src/engine/{venue,protections}/**/*.ts', [], {
    regex: '/variants/',
    message: 'The main path knows nothing of other rule sets.',
  }),
  crossLines(
    'src/**/*.ts',
    ['src/{engine,referee,cli}/**'],
    { regex: '/engine/(?!index\\.js$)', message: 'The engine is imported through its index.' },
    { regex: '/cli/', message: 'Commands call the rest, and nothing calls them.' },
  ),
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
  line(
    '{steps,support}/**/*.ts',
    'Steps know only the Driver, the requirements and the referee.',
    '^prim-conformance$|/src/(?!driver/(?!reference)|requirements/|referee/|verdict/scenario-record|printable|wording)',
  ),
  {
    files: ['{steps,support}/**/*.ts', 'src/{referee,requirements,driver/protocol}/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportExpression', message: 'The rule on imports cannot see this one.' },
      ],
    },
  },
  line(
    'src/driver/**/*.ts',
    'A driver knows nothing of the suite.',
    '\\.\\./(?:steps|support|verdict|report|run|audit|referee|requirements)/',
  ),
  closedFolder('src/driver/protocol', 'The protocol knows nothing of links or the reference.', {
    outside: '\\.\\./printable\\.js$',
    packages: 'zod$',
  }),
  closedFolder('src/requirements', "The requirements need only the protocol's words.", {
    outside: 'driver/protocol/',
  }),
  closedFolder('src/referee', 'The referee shares only arithmetic with the engine.', {
    outside:
      'engine/(?:normal|numbers)\\.js$|driver/protocol/|requirements/|(?:printable|wording)\\.js$',
    packages: DECIMAL,
  }),
  line(
    'src/verdict/**/*.ts',
    "Verdicts come from Cucumber's messages alone.",
    `\\.\\./(?:(?:engine|steps|support|report)/|driver/reference)|${LIBRARY}`,
  ),
  line(
    'src/report/**/*.ts',
    'Reports come from verdicts alone.',
    `\\.\\./(?:(?:engine|steps|support)/|driver/reference)|${LIBRARY}`,
  ),
);
