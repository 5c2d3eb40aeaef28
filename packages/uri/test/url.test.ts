import { Result } from '@inko-ts/core';
import { Uri, UriError } from '@inko-ts/uri';
import fc from 'fast-check';
import { anyText, uri } from './support.js';

describe('Uri.toUrl', () => {
  test.each([
    ['http://u:p%40@[::1]:81/a%2Fb?c#d', 'http://u:p%40@[::1]:81/a%2Fb?c#d'],
    ['https://bücher.example/ñ%FE', 'https://xn--bcher-kva.example/%C3%B1%FE'],
    ['http://1.2.3.4', 'http://1.2.3.4/'],
    ['a://1.2', 'a://1.2'],
    ['file:/a', 'file:///a'],
    ['mailto:a@b', 'mailto:a@b'],
  ])('converts %s', (text, href) => {
    expect(uri(text).toUrl().get().href).toBe(href);
  });

  test.each([
    ['//a/b', 'the scheme is invalid: a URL must have one'],
    ['http://a:65536', "the port number is invalid: a URL's is at most 65535"],
    ['file://a:1/', 'the port number is invalid: a file URL has none'],
    ['file://u@a/', 'the user info is invalid: a file URL has none'],
    ['https:///a.example', 'the host is invalid: a URL with the scheme https must have one'],
    ['ftp:a.example', 'the host is invalid: a URL with the scheme ftp must have one'],
    ['http://[v1.a]', `the host is invalid: a URL can't have "[v1.a]"`],
    ['http://0xc0.0.2.1', 'the host is invalid: a URL reads "0xc0.0.2.1" as 192.0.2.1'],
  ])('refuses %s', (text, message) => {
    expect(uri(text).toUrl().err().get().message).toBe(message);
  });
});

describe('Uri.fromUrl', () => {
  test.each([
    [
      'http://[::1]:81/[a]|^%?b[]={%}\\#`#',
      'http://[::1]:81/%5Ba%5D%7C%5E%25?b[]=%7B%25%7D%5C#%60%23',
    ],
    ['data:text/html,<a b="[]">', 'data:text/html,%3Ca%20b=%22%5B%5D%22%3E'],
    ['https://a%:b@c/%2F%FE', 'https://a%25:b@c/%2F%FE'],
  ])('escapes what a URI may not have in %s', (href, expected) => {
    expect(Uri.fromUrl(new URL(href)).get().toString()).toBe(expected);
  });

  test('refuses user info that is not UTF-8', () => {
    expect(Uri.fromUrl(new URL('http://%FE@a'))).toEqual(Result.Error(UriError.InvalidUserInfo));
  });

  test('takes any path, query and fragment, and converts back', () => {
    const ascii = fc.string({ unit: 'binary-ascii' });
    fc.assert(
      fc.property(fc.constantFrom('http://h/a', 'x://h/a'), anyText, ascii, (start, a, b) => {
        const converted = Uri.fromUrl(new URL(start + a + b)).get();
        return Uri.fromUrl(converted.toUrl().get()).get().equals(converted);
      }),
      { numRuns: 1000 },
    );
  });
});
