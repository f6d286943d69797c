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

/** Any folder but the engine may import these. */
const BELOW_ALL = {
  text: [],
  spec: ['text', 'protocol'],
  protocol: ['text'],
};

/** The other folders and files that each folder may import. Only cli/ may import any. */
const IMPORTS = {
  ...BELOW_ALL,
  monitor: ['engine'],
  driver: ['engine/index.js', 'monitor'],
  observe: ['markets/prices', 'markets/spool.js'],
  referee: ['observe', 'engine/normal.js'],
  verdict: ['referee/ruling.js', 'observe/terms.js', 'observe/facts.js'],
  report: ['verdict', 'check', 'markets'],
  search: ['observe', 'referee', 'verdict', 'driver/links', 'engine/index.js', '../support'],
  check: ['observe', 'referee', 'verdict', 'driver/links', 'markets/replay/thinned-history.js'],
  run: [
    'verdict',
    'driver/links',
    'report/folder.js',
    'markets/market-flags.js',
    '../support',
    '../steps/index.js',
  ],
  markets: ['engine/index.js', 'monitor'],
  mutants: ['engine/index.js', 'driver', 'search', 'verdict', 'run'],
};
const asPattern = (path) => path.replaceAll('.', '\\.') + (path.endsWith('.js') ? '$' : '/');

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
    ['src/{engine,monitor,referee,cli}/**'],
    { regex: '/engine/(?!index\\.js$)', message: 'The engine is imported through its index.' },
    { regex: '/cli/', message: 'Commands call the rest, and nothing calls them.' },
  ),
  {
    files: ['src/{engine,monitor}/**/*.ts'],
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
  Object.entries(IMPORTS).flatMap(([folder, allowed]) =>
    closedFolder(`src/${folder}`, `docs/architecture.md lists what ${folder}/ may import.`, {
      outside: [...(folder in BELOW_ALL ? [] : Object.keys(BELOW_ALL)), ...allowed]
        .map(asPattern)
        .concat('$')
        .join('|'),
      packages: ['monitor', 'referee', 'spec'].includes(folder) ? '$' : '(?!prim-conformance$)',
    }),
  ),
  line(
    '{steps,support}/**/*.ts',
    'Steps know only the Driver, its facts, the referee and market files.',
    '^prim-conformance$|/src/(?!(?:text|spec|protocol|driver/links|observe|referee)/|markets/own-markets|verdict/(?:scenario-record|blame|tally))',
  ),
  {
    files: ['{steps,support}/**/*.ts', 'src/{text,spec,protocol,observe,referee,verdict}/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportExpression', message: 'The rule on imports cannot see this one.' },
      ],
    },
  },
);
