import { X509Certificate } from 'node:crypto';
import { Readable } from 'node:stream';
import { rootCertificates } from 'node:tls';
import { ByteArray } from '@inko-ts/bytes';
import { fmt, Option, Result } from '@inko-ts/core';
import { AsyncPemFile, Item, PemError, PemFile } from '@inko-ts/crypto/pem';
import { Certificate, PrivateKey } from '@inko-ts/crypto/x509';
import { IoError, toAsyncRead } from '@inko-ts/io';
import fc from 'fast-check';
import { section, trickle } from './support.js';

const LIMIT = 1024 * 1024;
const CERT = section('CERTIFICATE');
const KEY = section('PRIVATE KEY', 'c2VjcmV0');
const BOTH = CERT + KEY;
const certificate = Certificate.new('hello');
const key = PrivateKey.new('secret');
const ITEMS = [Result.Ok(Item.Certificate(certificate)), Result.Ok(Item.PrivateKey(key))];
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('PemFile.next', () => {
  test.each([
    ['plain text', BOTH],
    ['no last line break', BOTH.trim()],
    ['CRLF', BOTH.replaceAll('\n', '\r\n')],
    ['CR', BOTH.replaceAll('\n', '\r')],
    ['byte order marks', `\ufeff${CERT}\ufeff${KEY}`],
    ['UTF-16LE', utf16(`\ufeff💩\n${BOTH}`.replaceAll('\n', '\r\n'))],
    ['UTF-16BE', utf16(`\ufeff${BOTH}`).swap16()],
    ['indentation and trailing spaces', BOTH.replaceAll('\n', ' \t\n\u00a0  ')],
    ['blank lines', BOTH.replaceAll('\n', '\n\n')],
    ['any wrapping', section('CERTIFICATE', 'a\nGV sb\nG8\n=') + KEY],
    ['text between sections', `Bag Attributes\n---\n${CERT}-----\n- end of it\n--- END\n${KEY}bye`],
    ['a remark in Latin-1', Buffer.from(`Gérard\n${BOTH}`, 'latin1')],
    ['a remark on the markers', `# -----BEGIN X----- to -----END X-----\n${BOTH}`],
    ['a last NUL', `${BOTH}\0`],
    ['files joined without a line break', CERT.trim() + KEY],
    ['other sections', section('EC PARAMETERS') + CERT + section('X509 CRL', 'a: !') + KEY],
    ['older labels', section('X509 CERTIFICATE') + section('EC PRIVATE KEY', 'c2VjcmV0')],
    ['a label that is typed loosely', section(' certificate') + KEY],
  ])('reads %s, however it is split', (_, input) => {
    expect(PemFile.new(input).toArray()).toEqual(ITEMS);
    for (const step of [1, 2, 7])
      expect(PemFile.new(trickle(input, step)).toArray()).toEqual(ITEMS);
  });

  test.each([
    'PUBLIC KEY',
    'RSA PUBLIC KEY',
    'X9.42 DH PARAMETERS',
    'CERTIFICATE REQUEST',
    'NEW CERTIFICATE REQUEST',
  ])('skips a section of %s', (label) => {
    expect(PemFile.new(CERT + section(label) + KEY).toArray()).toEqual(ITEMS);
  });

  test.each(['', '\n', '\ufeff', 'no sections'])('finds nothing in %j', (input) => {
    expect(PemFile.new(ByteArray.from(input)).next()).toEqual(Option.None);
  });

  test.each([
    [`${CERT}\n-----BEGIN CERTIFICATE----\n`, 'InvalidSectionStart(5)', '-----BEGIN LABEL-----'],
    ['-----BEGIN -----', 'InvalidSectionStart(1)', 'on line 1'],
    [CERT.slice(1), 'InvalidSectionStart(1)', 'on line 1'],
    [CERT.replaceAll('-----', '—–'), 'InvalidSectionStart(1)', 'on line 1'],
    [KEY.replaceAll('\n', ' '), 'InvalidSectionStart(1)', 'line breaks'],
    [`KEY=${JSON.stringify(KEY)}`, 'InvalidSectionStart(1)', 'line breaks'],
    [utf16(CERT), 'InvalidSectionStart(1)', 'byte order mark'],
    [Buffer.from('fffe00002d000000', 'hex'), 'InvalidSectionStart(1)', 'neither UTF-8 nor'],
    [Buffer.from('302e020100', 'hex'), 'InvalidSectionStart(1)', 'DER'],
    [`junk${CERT}`, 'InvalidSectionEnd(3)', 'no BEGIN line'],
    [CERT.replace('END CERTIFICATE', 'END X'), 'InvalidSectionEnd(3)', '-----END CERTIFICATE-----'],
    [`${CERT.trim()}x`, 'InvalidSectionEnd(3)', 'on line 3'],
    [`-----BEGIN X509 CRL-----\n${CERT}`, 'InvalidSectionEnd(2)', '-----END X509 CRL-----'],
    [CERT + section('PKCS7') + CERT, 'InvalidSectionStart(4)', "the label PKCS7 isn't supported"],
    [CERT.trim() + section('CERTIFICAT'), 'InvalidSectionStart(3)', 'the label CERTIFICAT '],
    [section('OPENSSH PRIVATE KEY') + KEY, 'InvalidSectionStart(1)', 'OPENSSH PRIVATE KEY'],
    [CERT + section('CERTIFICATE', 'aGVs\n  b$8='), 'InvalidBase64(6)', 'column 4'],
    [section('CERTIFICATE', 'aGVs\r\n\r\nbG8\n'), 'InvalidBase64(4)', 'missing'],
    [section('CERTIFICATE', 'aA==\naGVs\naGVs'), 'InvalidBase64(3)', 'padding'],
    [section('CERTIFICATE', 'Name: value'), 'InvalidBase64(2)', 'on line 2'],
    [`\n${KEY.slice(0, 33)}`, 'EndOfInput', 'the PRIVATE KEY on line 2 has no END line'],
  ])('ends %j with %s', (input, error, words) => {
    for (const source of [input, trickle(input, 1)]) {
      const last = PemFile.new(source).last().get().err().get();
      expect(fmt(last)).toBe(error);
      expect(last.message).toContain(words);
      expect(last.line).toBe(last.value ?? 3);
    }
  });

  test('gives no item for a section that is cut short anywhere', () => {
    for (let size = '-----BEGIN'.length; size < KEY.trim().length; size++) {
      const items = PemFile.new(KEY.slice(0, size)).toArray();
      expect(items.map((item) => item.tag)).toEqual(['Error']);
    }
  });

  test("passes on the reader's error with the line", () => {
    const start = trickle(CERT, 1000);
    const failure = Result.Error(IoError.TimedOut.withContext({ path: 'a.pem' }));
    const reader = { read: (into, size) => (start.offset ? failure : start.read(into, size)) };
    const items = PemFile.new(reader).toArray();
    expect(items).toEqual([ITEMS[0], Result.Error(PemError.Read(IoError.TimedOut))]);
    expect(items[1].error.message).toBe('the operation timed out: a.pem (on line 4)');
  });

  test('reads no further than it must', () => {
    const reader = trickle(BOTH, 1);
    const pem = PemFile.new(reader);
    expect(reader.offset).toBe(0);
    pem.next();
    expect(reader.offset).toBe(CERT.length);
  });

  test('takes a section up to the limit, and a skipped one of any size', () => {
    const body = (size: number) => `${'A'.repeat(1024)}\n`.repeat(size / 1024);
    const input = section('X509 CRL', body(2 * LIMIT)) + section('CERTIFICATE', body(LIMIT));
    expect(PemFile.new(input).nextCertificate().get().get().size).toBe((LIMIT / 4) * 3);
    const over = PemFile.new(`\n${section('CERTIFICATE', `${body(LIMIT)}AAAA`)}`);
    expect(over.toArray()).toEqual([Result.Error(PemError.TooLarge(2))]);
  });

  test('refuses a line past the limit without reading the rest', () => {
    const reader = trickle(`${'-'.repeat(LIMIT)}\n${'x'.repeat(3 * LIMIT)}`, 5000);
    expect(PemFile.new(reader).toArray()).toEqual([Result.Error(PemError.TooLarge(2))]);
    expect(reader.offset).toBeLessThan(2 * LIMIT + 10_000);
  });

  test("agrees with node:crypto on Node's root certificates", () => {
    const found = PemFile.new(rootCertificates.join('\n')).map((item) => item.get().value);
    expect(found.map((each) => Buffer.from(each.toUint8Array()).toString('hex')).toArray()).toEqual(
      rootCertificates.map((pem) => new X509Certificate(pem).raw.toString('hex')),
    );
  });

  test('reads back any bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), (bytes) => {
        const pem = PemFile.new(Certificate.new(bytes).toPem() + PrivateKey.new(bytes).toPem());
        expect(pem.map((item) => item.get().value.toUint8Array()).toArray()).toEqual([
          bytes,
          bytes,
        ]);
      }),
    );
  });

  test('gives the same result for damaged input however it is split or awaited', async () => {
    const edit = fc.tuple(
      fc.nat(BOTH.length),
      fc.constantFrom('', '\r', '\r\n', '-', '=', ':', '\0', 'é'),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(edit, { maxLength: 3 }),
        fc.integer({ min: 1, max: 9 }),
        async (edits, step) => {
          const input = edits.reduce(
            (text, [at, char]) => text.slice(0, at) + char + text.slice(at + 1),
            BOTH,
          );
          const awaited = [];
          for await (const item of AsyncPemFile.new(trickle(input, step))) awaited.push(item);
          expect(awaited).toEqual(PemFile.new(input).toArray());
        },
      ),
    );
  });
});

test('PemFile.nextCertificate and nextPrivateKey pass over the other kind', () => {
  const pem = PemFile.new(KEY + CERT + CERT + KEY + KEY);
  expect(pem.nextCertificate()).toEqual(Result.Ok(Option.Some(certificate)));
  expect(pem.nextPrivateKey()).toEqual(Result.Ok(Option.Some(key)));
  expect(pem.nextCertificate()).toEqual(Result.Ok(Option.None));
  expect(PemFile.new(CERT.slice(0, 30)).nextPrivateKey()).toEqual(
    Result.Error(PemError.EndOfInput),
  );
});

test('PemFile.close ends the items and closes the reader', () => {
  const reader = { ...trickle(BOTH, 1000), close: jest.fn() };
  const pem = PemFile.new(reader);
  pem.next();
  pem.close();
  expect(pem.next()).toEqual(Option.None);
  expect(reader.close).toHaveBeenCalledTimes(1);
});

test('PemFile.new panics for what has to be awaited', () => {
  expect(() => PemFile.new(Readable.from([]))).toThrow('use AsyncPemFile');
  expect(() => PemFile.new(toAsyncRead(CERT)).next()).toThrow('use AsyncPemFile');
});

describe('AsyncPemFile', () => {
  test('serves overlapping calls in order, and releases the stream', async () => {
    const stream = Readable.from([...(KEY + BOTH + BOTH + BOTH)]);
    {
      await using pem = AsyncPemFile.new(stream);
      expect(await Promise.all([pem.nextCertificate(), pem.next(), pem.nextPrivateKey()])).toEqual([
        Result.Ok(Option.Some(certificate)),
        Option.Some(ITEMS[1]),
        Result.Ok(Option.Some(key)),
      ]);
    }
    expect(stream.destroyed).toBe(true);
  });

  test('gives the failure of a stream as an error', async () => {
    const stream = new Readable({ read: () => stream.destroy(new Error('cut off')) });
    const { error } = await AsyncPemFile.new(stream).nextCertificate();
    expect(error.tag).toBe('Read');
    expect(error.message).toContain('cut off');
  });
});

test.each([
  [PemError.Read(IoError.NotFound), 'Read(NotFound)', "the resource isn't found"],
  [
    PemError.EndOfInput,
    'EndOfInput',
    'the end of the input stream is reached, but more input is required',
  ],
  [
    PemError.InvalidSectionStart(1),
    'InvalidSectionStart(1)',
    'the section start on line 1 is invalid',
  ],
  [PemError.InvalidSectionEnd(2), 'InvalidSectionEnd(2)', 'the section end on line 2 is invalid'],
  [PemError.InvalidBase64(3), 'InvalidBase64(3)', 'the base64 encoded data on line 3 is invalid'],
  [PemError.TooLarge(4), 'TooLarge(4)', 'the section or text on line 4 is too large'],
])('PemError %#', (error, shown, words) => {
  expect([fmt(error), error.toString(), error.message]).toEqual([shown, words, words]);
  expect([error.equals(error), error.equals(PemError.InvalidBase64(9))]).toEqual([true, false]);
});

test('Item.fmt and equals', () => {
  expect(fmt(ITEMS)).toBe(
    '[Ok(Certificate(Certificate(5 bytes))), Ok(PrivateKey(PrivateKey(6 bytes)))]',
  );
  expect(Item.PrivateKey(key).equals(Item.PrivateKey(PrivateKey.new('secret')))).toBe(true);
  expect(Item.PrivateKey(key).equals(Item.Certificate(Certificate.new('secret')))).toBe(false);
});
