import type { IoErrorTag } from './error-cases.js';

/** Each code that Node or the web platform reports, its case and, if it has one, its Linux number. */
const CODES: [code: string, tag: IoErrorTag, errno?: number][] = [
  ['EPERM', 'PermissionDenied', 1],
  ['ENOENT', 'NotFound', 2],
  ['EINTR', 'Interrupted', 4],
  ['EBADF', 'InvalidFileDescriptor', 9],
  ['EAGAIN', 'WouldBlock', 11],
  ['ENOMEM', 'OutOfMemory', 12],
  ['EACCES', 'PermissionDenied', 13],
  ['EFAULT', 'BadAddress', 14],
  ['EBUSY', 'ResourceBusy', 16],
  ['EEXIST', 'AlreadyExists', 17],
  ['EXDEV', 'CrossDeviceLink', 18],
  ['ENOTDIR', 'NotADirectory', 20],
  ['EISDIR', 'IsADirectory', 21],
  ['EINVAL', 'InvalidArgument', 22],
  ['EFBIG', 'FileTooLarge', 27],
  ['ENOSPC', 'StorageFull', 28],
  ['ESPIPE', 'InvalidSeek', 29],
  ['EROFS', 'ReadOnlyFilesystem', 30],
  ['EPIPE', 'Closed', 32],
  ['EDEADLK', 'Deadlock', 35],
  ['ENAMETOOLONG', 'InvalidFileName', 36],
  ['ENOTEMPTY', 'DirectoryNotEmpty', 39],
  ['ETIME', 'TimedOut', 62],
  ['ENOTSUP', 'NotSupported', 95],
  ['EADDRINUSE', 'AddressInUse', 98],
  ['EADDRNOTAVAIL', 'AddressUnavailable', 99],
  ['ENETDOWN', 'NetworkDown', 100],
  ['ENETUNREACH', 'NetworkDown', 101],
  ['ECONNABORTED', 'Closed', 103],
  ['ECONNRESET', 'Closed', 104],
  ['EISCONN', 'AlreadyConnected', 106],
  ['ENOTCONN', 'NotConnected', 107],
  ['ETIMEDOUT', 'TimedOut', 110],
  ['ECONNREFUSED', 'ConnectionRefused', 111],
  ['EHOSTUNREACH', 'HostUnreachable', 113],
  ['EINPROGRESS', 'InProgress', 115],
  ['EOPNOTSUPP', 'NotSupported'],
  ['EWOULDBLOCK', 'WouldBlock'],
  ['ENOTFOUND', 'NotFound'],
  ['ERR_FS_EISDIR', 'IsADirectory'],
  ['ERR_FS_FILE_TOO_LARGE', 'FileTooLarge'],
  ['ERR_INVALID_ARG_VALUE', 'InvalidArgument'],
  ['ERR_OUT_OF_RANGE', 'InvalidArgument'],
  ['ERR_SOCKET_BAD_PORT', 'InvalidArgument'],
  ['ERR_SOCKET_CLOSED', 'Closed'],
  ['ERR_SOCKET_DGRAM_IS_CONNECTED', 'AlreadyConnected'],
  ['ERR_SOCKET_DGRAM_NOT_CONNECTED', 'NotConnected'],
  ['ERR_SOCKET_DGRAM_NOT_RUNNING', 'Closed'],
  ['ERR_STREAM_ALREADY_FINISHED', 'Closed'],
  ['ERR_STREAM_DESTROYED', 'Closed'],
  ['ERR_STREAM_PREMATURE_CLOSE', 'Closed'],
  ['ERR_STREAM_WRITE_AFTER_END', 'Closed'],
  ['AbortError', 'Interrupted'],
  ['TimeoutError', 'TimedOut'],
];

/** The case for an exception's `code` or `name`. */
export function caseOfCode(code: unknown): IoErrorTag | undefined {
  return CODES.find((row) => row[0] === code)?.[1];
}

/** The case for a Linux `errno`. */
export function caseOfErrno(errno: number): IoErrorTag | undefined {
  return CODES.find((row) => row[2] === errno)?.[1];
}
