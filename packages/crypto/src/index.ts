export { AsyncPemFile, Item, type ItemCase, PemError, type PemErrorCase, PemFile } from './pem.js';
export { Certificate, PrivateKey, X509Error, type X509ErrorCase } from './x509.js';
