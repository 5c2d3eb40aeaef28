import { EnumCase } from '@inko-ts/core/internal';
import type { Certificate } from './certificate.js';
import type { PrivateKey } from './private-key.js';

/** One case of {@link Item}. */
export class ItemCase<Tag extends string, Value> extends EnumCase<Tag, Value> {
  /** Always `'Item'`. */
  get name(): 'Item' {
    return 'Item';
  }
}

/** What a section of a PEM file holds. */
export type Item = ItemCase<'Certificate', Certificate> | ItemCase<'PrivateKey', PrivateKey>;

/** The cases of {@link Item}. */
export const Item = {
  /** A certificate. */
  Certificate: (certificate: Certificate): ItemCase<'Certificate', Certificate> =>
    new ItemCase('Certificate', certificate),
  /** A private key, which may be encrypted. */
  PrivateKey: (key: PrivateKey): ItemCase<'PrivateKey', PrivateKey> =>
    new ItemCase('PrivateKey', key),
};
