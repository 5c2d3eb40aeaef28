export { type StandardOutput, Stderr, Stdin, Stdout } from './standard-streams.js';
