export { AsyncPemFile } from './async-pem-file.js';
export { Item, type ItemCase } from './item.js';
export { PemError, PemError as ParseError, type PemErrorCase } from './pem-error.js';
export { PemFile } from './pem-file.js';
