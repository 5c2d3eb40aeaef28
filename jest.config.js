/** Tests run on the sources, so they need no build. */
export default {
  testEnvironment: 'node',
  roots: ['<rootDir>/packages', '<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['/dist/'],
  // They install packages and need a browser; .ci/run runs them.
  testPathIgnorePatterns: ['/node_modules/', '/test/consumers/'],
  // Generous, because some tests start processes or a compiler. No test measures time.
  testTimeout: 120_000,
  setupFiles: ['<rootDir>/test/support/seed.ts'],
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.json' }],
  },
  moduleNameMapper: {
    '^inko-ts$': '<rootDir>/packages/core/src/index.ts',
    '^@?inko-ts/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@?inko-ts/([^/]+)/(.+)$': '<rootDir>/packages/$1/src/$2.ts',
    '^(\\.\\.?/.*)\\.js$': '$1',
  },
  collectCoverageFrom: ['packages/*/src/**/*.ts'],
  coverageReporters: ['text-summary', 'html', 'json'],
  coverageThreshold: { global: { lines: 95 } },
};
