export { DnsError, type DnsErrorCase, Resolver } from './dns.js';
export * from './socket.js';
