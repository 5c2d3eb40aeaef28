export { Decoder, decode } from './base64/decoder.js';
export { Encoder, encode } from './base64/encoder.js';
export { DecodeError, type DecodeErrorCase } from './base64/error.js';
