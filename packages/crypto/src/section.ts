import { Buffer } from 'node:buffer';

/** The text of a section, in lines of 64 characters as RFC 7468 asks. */
export function writeSection(label: string, bytes: Uint8Array, headers = ''): string {
  const body = Buffer.from(bytes)
    .toString('base64')
    .replace(/.{1,64}/g, '$&\n');
  return `-----BEGIN ${label}-----\n${headers && `${headers}\n`}${body}-----END ${label}-----\n`;
}
