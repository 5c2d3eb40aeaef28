export { Certificate } from './certificate.js';
export { PrivateKey } from './private-key.js';
export { X509Error, X509Error as ParseError, type X509ErrorCase } from './x509-error.js';
