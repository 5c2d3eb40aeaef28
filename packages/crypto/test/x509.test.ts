import { execFileSync, spawnSync } from 'node:child_process';
import { generateKeyPairSync, X509Certificate } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createSecureContext } from 'node:tls';
import { inspect } from 'node:util';
import { ByteArray } from '@inko-ts/bytes';
import { fmt, Result } from '@inko-ts/core';
import {
  AsyncPemFile,
  Certificate,
  PemError,
  PemFile,
  PrivateKey,
  X509Error,
} from '@inko-ts/crypto';
import { Path } from '@inko-ts/fs';
import { IoError } from '@inko-ts/io';
import { ecKey, makeCertificate, section } from './support.js';

const directory = fs.mkdtempSync(join(tmpdir(), 'inko-crypto-'));
afterAll(() => fs.rmSync(directory, { recursive: true }));

const file = join(directory, 'a.pem');
function fileWith(contents: string | Uint8Array) {
  fs.writeFileSync(file, contents);
  return file;
}

const ec = ecKey();
const KEYS = {
  ec: ec.privateKey,
  rsa: generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey,
  ed25519: generateKeyPairSync('ed25519').privateKey,
};
const keyPem = ec.privateKey.export({ type: 'pkcs8', format: 'pem' }) as string;
const leaf = makeCertificate('leaf.test', ec);
const root = makeCertificate('root.test', ecKey());
const pemOf = (der: Buffer) => new X509Certificate(der).toString();

describe('Certificate', () => {
  test('fromPemFile gives the first, with its bytes', () => {
    const found = Certificate.fromPemFile(
      Path.new(fileWith(keyPem + pemOf(leaf) + pemOf(root))),
    ).get();
    expect(leaf.equals(found.toUint8Array())).toBe(true);
    expect(found.toByteArray()).toEqual(ByteArray.from(leaf));
    expect(found.toPem()).toBe(pemOf(leaf));
    expect(found.toX509Certificate().get().subject).toBe('CN=leaf.test');
    expect(found.toX509Certificate().get().verify(ec.publicKey)).toBe(true);
  });

  test('chainFromPemFile gives all in order, or none', () => {
    const chain = Certificate.chainFromPemFile(fileWith(pemOf(leaf) + keyPem + pemOf(root)));
    expect(chain).toEqual(Result.Ok([leaf, root].map(Certificate.new)));
    expect(Certificate.chainFromPemFile(fileWith(keyPem))).toEqual(Result.Ok([]));
  });

  test('toPem suits node:tls', () => {
    const cert = Certificate.new(leaf).toPem();
    const key = PrivateKey.fromPemFile(fileWith(keyPem)).get().toPem();
    expect(() => createSecureContext({ cert, key })).not.toThrow();
  });

  test('toX509Certificate refuses other bytes', () => {
    const converted = Certificate.new(leaf.subarray(0, 100)).toX509Certificate();
    expect(converted).toEqual(Result.Error(X509Error.InvalidDer));
  });

  test('shows its size, and is PEM in JSON', () => {
    const certificate = Certificate.new('hello');
    expect([fmt(certificate), inspect(certificate)]).toEqual(Array(2).fill('Certificate(5 bytes)'));
    expect(JSON.stringify(certificate)).toBe(JSON.stringify(section('CERTIFICATE')));
  });
});

describe('PrivateKey', () => {
  describe.each([
    ['rsa', 'pkcs1'],
    ['rsa', 'pkcs8'],
    ['ec', 'sec1'],
    ['ec', 'pkcs8'],
    ['ed25519', 'pkcs8'],
  ])('%s in %s', (algorithm, type) => {
    const original = KEYS[algorithm];

    test('is read from PEM and from DER', () => {
      const pem = original.export({ type, format: 'pem' });
      const der = original.export({ type, format: 'der' });
      for (const key of [PrivateKey.fromPemFile(fileWith(pem)).get(), PrivateKey.new(der)]) {
        expect(key.toByteArray()).toEqual(ByteArray.from(der));
        expect([key.toPem(), key.isEncrypted()]).toEqual([pem, false]);
        expect(key.toKeyObject().get().equals(original)).toBe(true);
      }
    });

    test('is decrypted with its passphrase only', () => {
      const pem = original.export({
        type,
        format: 'pem',
        cipher: 'aes-128-cbc',
        passphrase: 'sésame',
      });
      const key = PrivateKey.fromPemFile(fileWith(pem.replaceAll('\n', ' \r\n  '))).get();
      expect([key.toPem(), key.isEncrypted()]).toEqual([pem, true]);
      expect(key.toKeyObject('sésame').get().equals(original)).toBe(true);
      for (const wrong of [undefined, '', 'sesame']) {
        expect(key.toKeyObject(wrong)).toEqual(Result.Error(X509Error.InvalidPassphrase));
      }
      if (type === 'pkcs8') expect(PrivateKey.new(key.toUint8Array()).toPem()).toBe(pem);
    });
  });

  test('toKeyObject refuses other bytes', () => {
    expect(PrivateKey.new('hello').toKeyObject()).toEqual(Result.Error(X509Error.InvalidDer));
  });

  test('never shows its bytes', async () => {
    const secret = 'open sesame, '.repeat(6);
    const base64 = Buffer.from(secret).toString('base64');
    const text = section('PRIVATE KEY', base64);
    const pem = PemFile.new(text + text);
    const asyncPem = AsyncPemFile.new(text + text);
    const key = pem.nextPrivateKey().get().get();
    const errors = [
      text.replace('\n', ''),
      text.replace('\n-', '-'),
      text.replace('\n', '\n-'),
      text.slice(0, 80),
    ]
      .map((damaged) => PrivateKey.fromPemFile(fileWith(damaged)).err().get())
      .concat(key.toKeyObject(secret).err().get());
    const values = [
      key,
      { ...key },
      structuredClone(key),
      pem,
      asyncPem,
      await asyncPem.next(),
      errors,
    ];
    const shown = [
      fmt(values),
      `${key}`,
      inspect(values, { depth: null }),
      inspect(values, { depth: null, showHidden: true, getters: true, customInspect: false }),
      JSON.stringify(values),
      errors.map((error) => error.message),
    ].join();
    expect(shown).not.toMatch(/sesame|b3BlbiBz|6f ?70 ?65 ?6e|111,\s*112,|"0":111/);
    expect([fmt(key), inspect(key), key.toJSON()]).toEqual(Array(3).fill('PrivateKey(78 bytes)'));
  });
});

test.each([
  ['Certificate', Certificate, PrivateKey],
  ['PrivateKey', PrivateKey, Certificate],
])('%s is an immutable value', (_, Type, Other) => {
  const bytes = Buffer.from('abc');
  const value = Type.new(bytes);
  bytes.fill(0);
  value.toUint8Array().fill(0);
  expect(value.toByteArray().toString()).toBe('abc');
  expect(value).toEqual(Type.new('abc'));
  expect(value).not.toEqual(Type.new('abd'));
  const others = [Type.new('abc'), Type.new('abd'), Other.new('abc')];
  expect(others.map((other) => value.equals(other))).toEqual([true, false, false]);
  const hashed = (each) => {
    const writes = [];
    each.hash({ writeBytes: (b) => writes.push(b), writeInt: (n) => writes.push(n) });
    return writes.join();
  };
  expect(others.map((other) => hashed(other) === hashed(value))).toEqual([true, false, false]);
});

describe.each([
  ['Certificate.fromPemFile', Certificate.fromPemFile],
  ['Certificate.chainFromPemFile', Certificate.chainFromPemFile],
  ['PrivateKey.fromPemFile', PrivateKey.fromPemFile],
])('%s', (_, load) => {
  test('names the path in each failure', () => {
    const missing = load(`${file}x`).error;
    expect(missing).toEqual(X509Error.Read(IoError.NotFound));
    expect(missing.message).toBe(`the resource isn't found: ${file}x`);
    expect(load(directory).error).toEqual(X509Error.Invalid(PemError.Read(IoError.IsADirectory)));
    expect(load(directory).error.message).toContain(directory);
    const invalid = load(fileWith(section('CERTIFICATE', '!'))).error;
    expect(invalid).toEqual(X509Error.Invalid(PemError.InvalidBase64(2)));
    expect(invalid.toString()).toBe('the base64 encoded data on line 2 is invalid');
    expect(invalid.message).toContain(file);
    expect(load(fileWith(leaf)).error.message).toContain('such as DER');
  });

  (fs.existsSync('/dev/fd') ? test : test.skip)('closes the file', () => {
    const before = fs.readdirSync('/dev/fd').length;
    for (const contents of [keyPem + pemOf(leaf) + keyPem, '', '-----BEGIN'])
      load(fileWith(contents));
    expect(fs.readdirSync('/dev/fd').length).toBe(before);
  });
});

test('X509Error.Missing tells what the file has instead', () => {
  const { error } = PrivateKey.fromPemFile(fileWith(section('PUBLIC KEY') + pemOf(leaf)));
  const words = "the file doesn't contain a certificate or private key";
  expect(error).toEqual(X509Error.Missing);
  expect([fmt(error), error.toString()]).toEqual(['Missing', words]);
  expect(error.message).toBe(`${words}: ${file} (it has only PUBLIC KEY, CERTIFICATE)`);
  expect(Certificate.fromPemFile(fileWith('')).error.message).toContain('no PEM sections');
});

const hasOpenssl = spawnSync('openssl', ['version']).stdout?.toString().startsWith('OpenSSL 3');

(hasOpenssl ? describe : describe.skip)('what the openssl program writes', () => {
  const openssl = (command: string, input = '') =>
    execFileSync('openssl', command.split(' '), {
      input,
      cwd: directory,
      stdio: 'pipe',
    }).toString();

  test('an EC key after its parameters and their text', () => {
    const key = PrivateKey.fromPemFile(fileWith(openssl('ecparam -name prime256v1 -genkey -text')));
    expect(key.get().toKeyObject().get().asymmetricKeyType).toBe('ec');
  });

  test('a traditional DSA key', () => {
    const { privateKey } = generateKeyPairSync('dsa', { modulusLength: 1024, divisorLength: 160 });
    const pem = openssl('pkey -traditional', privateKey.export({ type: 'pkcs8', format: 'pem' }));
    const key = PrivateKey.new(PemFile.new(pem).nextPrivateKey().get().get().toUint8Array());
    expect(key.toPem()).toBe(pem);
    expect(key.toKeyObject().get().equals(privateKey)).toBe(true);
  });

  test('a certificate after its text and its public key', () => {
    const items = PemFile.new(openssl('x509 -text -pubkey', pemOf(leaf))).toArray();
    expect(items.map((item) => item.get().value)).toEqual([Certificate.new(leaf)]);
  });

  test('a certificate with trust settings, which it keeps', () => {
    const pem = openssl('x509 -trustout -addreject serverAuth', pemOf(leaf));
    const certificate = PemFile.new(pem).nextCertificate().get().get();
    expect(certificate.toPem()).toBe(pem);
    expect(certificate.toX509Certificate().get().raw.equals(leaf)).toBe(true);
  });

  test('the contents of a PKCS#12 file', () => {
    fileWith(keyPem + pemOf(leaf));
    openssl('pkcs12 -export -in a.pem -out a.p12 -passout pass:');
    const items = PemFile.new(openssl('pkcs12 -in a.p12 -nodes -passin pass:'));
    expect(items.map((item) => item.get().value.toPem()).toArray()).toEqual([pemOf(leaf), keyPem]);
  });
});
