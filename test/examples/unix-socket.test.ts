import { readdirSync } from 'node:fs';
import { example, failure, lines, success } from './example.js';

const { directory, run } = example('unix-socket');

/** Runs the example with a temporary directory of its own, and checks that it leaves nothing there. */
function ask(...args: string[]) {
  const outcome = run(args, '', { TMPDIR: directory });
  expect(readdirSync(directory).filter((name) => name.startsWith('inko-ts-'))).toEqual([]);
  return outcome;
}

test("it prints the addresses in the server's reply", () => {
  expect(ask()).toEqual(
    success(
      lines('shop.example has the address 192.0.2.10', 'shop.example has the address 2001:db8::10'),
    ),
  );
});

test('an error in the reply is one line', () => {
  expect(ask('other.example')).toEqual(failure(`can't resolve "other.example": no such host`));
});
