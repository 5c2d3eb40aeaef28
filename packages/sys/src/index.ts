export { cpuCores } from './cpu-cores.js';
export { exit } from './exit.js';
export { MissingVariable } from './missing-variable.js';
export { StandardOutput, Stderr, Stdin, Stdout } from './stdio.js';
