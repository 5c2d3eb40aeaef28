import base from '../../jest.config.js';

/** These tests install the tarballs in release/, so run `npm run release` first. */
export default {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/test/consumers'],
  testPathIgnorePatterns: [],
  testTimeout: 900_000,
};
