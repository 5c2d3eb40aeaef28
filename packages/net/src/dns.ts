export { DnsError, DnsError as Error, type DnsErrorCase } from './dns-error.js';
export { Resolver } from './resolver.js';
