export { Signal, type SignalCase, Signals } from './signals.js';
