import { createReadStream } from 'node:fs';
import { ByteArray } from '@inko-ts/bytes';
import { Result } from '@inko-ts/core';
import { type AsyncRead, type IoError, MemoryBuffer, type Read } from '@inko-ts/io';
import { Json, type JsonError, ObjectParser, PullParser } from '@inko-ts/json';
import { expectType } from '../../../test/support/expect-type.js';

declare const file: Read<IoError>;
declare const socket: AsyncRead<'down'>;
declare const json: Json;

// The error type follows the source.
expectType(Json.parse('1')).is<Result<Json, JsonError>>();
expectType(Json.parse(MemoryBuffer.new('1'))).is<Result<Json, JsonError>>();
expectType(Json.parse(file)).is<Result<Json, JsonError<IoError>>>();
expectType(await Json.parseAsync(createReadStream('a'))).is<Result<Json, JsonError<IoError>>>();
expectType(await Json.parseAsync(socket)).is<Result<Json, JsonError<IoError | 'down'>>>();
expectType(Json.writeLines(ByteArray.new(), [json])).is<Result<void, never>>();
// @ts-expect-error: a stream needs parseAsync
Json.parse(createReadStream('a'));

// An error from memory can stand where one from a file is expected.
export const widened: Result<Json, JsonError<IoError>> = Json.parse('1');

if (json.tag === 'Int') expectType(json.value).is<number | bigint>();
if (json.tag === 'Object') expectType(json.value).is<Map<string, Json>>();

const { kind } = Json.parse(file).err().get();
if (kind.tag === 'Read') expectType(kind.value).is<IoError>();

// The errors of callbacks join the parser's own.
const parser = PullParser.new(file);
expectType(parser.values(() => Result.Ok())).is<Result<void, JsonError<IoError>>>();
expectType(parser.keys(() => Result.Error(404 as const))).is<
  Result<void, JsonError<IoError> | 404>
>();

const object = ObjectParser.new(parser)
  .string('name', (name) => expectType(name).is<string>())
  .bigInt('id', (id) => expectType(id).is<bigint>())
  .values('tags', () => parser.string());
expectType(object.parse()).is<Result<void, JsonError<IoError>>>();
expectType(object.key('age', () => Result.Error(404 as const)).requireAll()).is<
  Result<void, JsonError<IoError> | 404>
>();
// @ts-expect-error: a callback that reads must return a Result
object.key('age', () => {});
// @ts-expect-error: the value is a number
object.int('age', (_age: string) => {});
