export {
  IpAddress,
  type IpAddressCase,
  type IpAddressConstructor,
} from './ip-address.js';
export { Ipv4Address } from './ipv4.js';
export { Ipv6Address } from './ipv6.js';
export { IpNetwork } from './network.js';
