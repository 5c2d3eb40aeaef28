import { Option } from '@inko-ts/core';
import { DateTime } from '@inko-ts/time';
import fc from 'fast-check';

const GRAMMAR = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;

const valid = fc.constantFrom(
  '2024-02-29T23:59:58Z',
  '0000-01-01t00:00:00.5z',
  '1999-12-31 12:30:45-00:00',
  '9999-10-10T10:10:10.1234567890+23:59',
);
const edit = fc.tuple(fc.nat(40), fc.nat(2), fc.constantFrom('', ...'0129:-+.TtZz /é\0\x14'));
const edited = fc
  .tuple(valid, fc.array(edit, { maxLength: 2 }))
  .map(([text, edits]) =>
    edits.reduce((old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + cut), text),
  );

test('DateTime.fromRfc3339 reads what the grammar allows, from text and from bytes', () => {
  fc.assert(
    fc.property(edited, (text) => {
      // That parser shares no scanning code, and differs only in its grammar and in leap seconds.
      fc.pre(text.slice(17, 19) !== '60');
      const expected = GRAMMAR.test(text) ? DateTime.fromIso8601(text) : Option.None;
      expect(DateTime.fromRfc3339(text)).toEqual(expected);
      expect(DateTime.fromRfc3339(Buffer.from(text))).toEqual(expected);
    }),
    { numRuns: 3000 },
  );
});
