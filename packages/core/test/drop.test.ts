import { drop } from '@inko-ts/core';

test('drop prefers Symbol.dispose to close, and ignores other values', () => {
  const calls: string[] = [];
  const close = () => calls.push('close');
  for (const value of [
    { close, [Symbol.dispose]: () => calls.push('dispose') },
    { close },
    { close: 1 },
    null,
  ]) {
    drop(value);
  }
  expect(calls).toEqual(['dispose', 'close']);
});
