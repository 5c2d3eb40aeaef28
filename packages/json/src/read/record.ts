import { textOf } from '@inko-ts/core/internal';
import { ErrorKind } from '../error-kind.js';
import type { Input } from './input.js';

/** The text that `consume` passes over. It is gathered before each refill, which would drop it. */
export function record(input: Input, consume: () => void): string {
  const { pull, maxStringSize } = input;
  let text = '';
  let size = 0;
  let from = input.pos;
  const gather = () => {
    size += input.pos - from;
    if (size <= maxStringSize) text += textOf(input.bytes.subarray(from, input.pos));
  };

  if (pull) {
    input.pull = () => {
      gather();
      pull();
      from = input.pos;
    };
  }
  try {
    consume();
  } finally {
    input.pull = pull;
  }
  gather();
  // Refusing it any sooner would make the error depend on where the chunks split.
  if (size <= maxStringSize) return text;
  const hint = `the text of the value that ends here may have at most ${maxStringSize} bytes`;
  throw input.fail(ErrorKind.TooLarge, input.pos, hint);
}
