import { createHash } from 'node:crypto';
import { decode, FORMS } from '../lib/data.mjs';

// The data set has no addresses, so these come from the hashes of 0, 1, 2 and so on.
const COUNT = 2000;
const noise = (index) => createHash('sha256').update(`${index}`).digest();

const v4 = (index) => noise(index).subarray(0, 4).join('.');

/** Eight groups, or fewer around a `::`. */
function v6(index) {
  const bytes = noise(index);
  const groups = Array.from({ length: 8 }, (_, group) =>
    bytes.readUInt16BE(group * 2).toString(16),
  );
  if (index % 3 === 0) return groups.join(':');
  const [before, after] = [1 + (bytes[16] % 4), 1 + (bytes[17] % 2)];
  return `${groups.slice(0, before).join(':')}::${groups.slice(-after).join(':')}`;
}

function addresses(make, convert) {
  return Array.from({ length: COUNT }, (_, index) => convert(Buffer.from(make(index))));
}

function contenders(ourType, theirType) {
  return {
    async 'inko-ts'() {
      const type = (await import('@inko-ts/ip'))[ourType];
      return { run: (input) => type.parse(input).get(), normalize: (ip) => [...ip.toBytes()] };
    },

    async 'ipaddr.js'() {
      const { default: ipaddr } = await import('ipaddr.js');
      const type = theirType ? ipaddr[theirType] : ipaddr;
      return { run: (input) => type.parse(decode(input)), normalize: (ip) => ip.toByteArray() };
    },
  };
}

const common = { per: 'address', targets: [{ ratio: 4, peer: 'ipaddr.js' }] };

export const jobs = [
  ...FORMS.map(({ form, from, convert }) => ({
    ...common,
    name: `ip-any-${form}`,
    title: `IP parsing ${from}, either version`,
    inputs: () => addresses((index) => (index % 2 === 0 ? v4(index) : v6(index)), convert),
    contenders: contenders('IpAddress'),
  })),
  // ipaddr.js is much quicker when it is told the version.
  {
    ...common,
    name: 'ip-v4',
    title: 'IP parsing from a string, known to be IPv4',
    inputs: () => addresses(v4, decode),
    contenders: contenders('Ipv4Address', 'IPv4'),
  },
  {
    ...common,
    name: 'ip-v6',
    title: 'IP parsing from a string, known to be IPv6',
    inputs: () => addresses(v6, decode),
    contenders: contenders('Ipv6Address', 'IPv6'),
  },
];
