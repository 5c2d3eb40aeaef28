import type { IpAddress } from '@inko-ts/ip';
import { Fragment, type Host, Path, Query, Uri, type UriError } from '@inko-ts/uri';

const uri = Uri.new();

export const url: URL = uri.toUrl().get();

// @ts-expect-error The components are not interchangeable.
uri.fragment = Query.empty();
// @ts-expect-error
uri.path = Fragment.empty();

// @ts-expect-error A string would be taken apart into one component for each character.
Path.fromSlice('a/b');

export function addressOf(host: Host): IpAddress | undefined {
  return host.tag === 'Ip' ? host.value : undefined;
}

export function isAboutThePort(error: UriError): boolean {
  // @ts-expect-error There is no such case.
  return error.tag === 'InvalidPort' || error.tag === 'BadPort';
}
