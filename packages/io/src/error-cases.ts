import type { IoErrorCase } from './error.js';

/** The cases of `IoError` that have no payload, by name. */
export interface IoErrorConstants {
  /** Another socket is bound to the address. */
  readonly AddressInUse: IoErrorCase<'AddressInUse'>;
  /** The address doesn't belong to this machine. */
  readonly AddressUnavailable: IoErrorCase<'AddressUnavailable'>;
  /** The socket is connected already. */
  readonly AlreadyConnected: IoErrorCase<'AlreadyConnected'>;
  /** Something already has that name. */
  readonly AlreadyExists: IoErrorCase<'AlreadyExists'>;
  /** The system was given an invalid memory address. */
  readonly BadAddress: IoErrorCase<'BadAddress'>;
  /** The stream was closed, by this program or by its peer. */
  readonly Closed: IoErrorCase<'Closed'>;
  /** Nothing is listening at the address. */
  readonly ConnectionRefused: IoErrorCase<'ConnectionRefused'>;
  /** A link or rename can't span two file systems. */
  readonly CrossDeviceLink: IoErrorCase<'CrossDeviceLink'>;
  /** Waiting for the lock would never end. */
  readonly Deadlock: IoErrorCase<'Deadlock'>;
  /** The directory still has entries. */
  readonly DirectoryNotEmpty: IoErrorCase<'DirectoryNotEmpty'>;
  /** The file is larger than the system allows. */
  readonly FileTooLarge: IoErrorCase<'FileTooLarge'>;
  /** There is no route to the host. */
  readonly HostUnreachable: IoErrorCase<'HostUnreachable'>;
  /** The operation has started but not finished. */
  readonly InProgress: IoErrorCase<'InProgress'>;
  /** A signal or an abort stopped the operation. */
  readonly Interrupted: IoErrorCase<'Interrupted'>;
  /** The system refused an argument. */
  readonly InvalidArgument: IoErrorCase<'InvalidArgument'>;
  /** The input isn't what was expected, such as text that isn't UTF-8. */
  readonly InvalidData: IoErrorCase<'InvalidData'>;
  /** The file isn't open, or not for this operation. */
  readonly InvalidFileDescriptor: IoErrorCase<'InvalidFileDescriptor'>;
  /** The name or the path is too long. */
  readonly InvalidFileName: IoErrorCase<'InvalidFileName'>;
  /** The file has no position, as with a pipe. */
  readonly InvalidSeek: IoErrorCase<'InvalidSeek'>;
  /** A file was expected, but it is a directory. */
  readonly IsADirectory: IoErrorCase<'IsADirectory'>;
  /** The network is down or can't be reached. */
  readonly NetworkDown: IoErrorCase<'NetworkDown'>;
  /** A directory was expected, but it isn't one. */
  readonly NotADirectory: IoErrorCase<'NotADirectory'>;
  /** The socket isn't connected. */
  readonly NotConnected: IoErrorCase<'NotConnected'>;
  /** There is no such file, directory or host. */
  readonly NotFound: IoErrorCase<'NotFound'>;
  /** The system or the device can't do this. */
  readonly NotSupported: IoErrorCase<'NotSupported'>;
  /** There isn't enough memory. */
  readonly OutOfMemory: IoErrorCase<'OutOfMemory'>;
  /** The program isn't allowed to do this. */
  readonly PermissionDenied: IoErrorCase<'PermissionDenied'>;
  /** The file system can't be written to. */
  readonly ReadOnlyFilesystem: IoErrorCase<'ReadOnlyFilesystem'>;
  /** Something else is using the file or device. */
  readonly ResourceBusy: IoErrorCase<'ResourceBusy'>;
  /** The device has no room left. */
  readonly StorageFull: IoErrorCase<'StorageFull'>;
  /** The operation took too long. */
  readonly TimedOut: IoErrorCase<'TimedOut'>;
  /** The operation would have to wait, and isn't allowed to. */
  readonly WouldBlock: IoErrorCase<'WouldBlock'>;
}

/** The names of the cases of `IoError` that have no payload. */
export type IoErrorTag = keyof IoErrorConstants;

/** What `toString` says of each case. */
export const MESSAGES: Record<IoErrorTag, string> = {
  AddressInUse: 'the address is already in use',
  AddressUnavailable: "the address isn't available",
  AlreadyConnected: 'the connection is already established',
  AlreadyExists: 'the resource already exists',
  BadAddress: 'a memory address is in an invalid range',
  Closed: 'the stream is closed',
  ConnectionRefused: 'the connection was refused by the server',
  CrossDeviceLink: "the operation failed because it can't be performed across devices",
  Deadlock: 'the resource would deadlock',
  DirectoryNotEmpty: "the directory isn't empty",
  FileTooLarge: 'the file is too large',
  HostUnreachable: 'the host is unreachable',
  InProgress: 'the operation is in progress',
  Interrupted: 'the operation was interrupted',
  InvalidArgument: 'one or more arguments are invalid',
  InvalidData: 'the data is invalid',
  InvalidFileDescriptor: 'the file descriptor is invalid',
  InvalidFileName: 'the file name is too long',
  InvalidSeek: 'the seek operation is invalid',
  IsADirectory: 'the resource is a directory',
  NetworkDown: 'the network is down',
  NotADirectory: "the resource isn't a directory",
  NotConnected: "a connection isn't established",
  NotFound: "the resource isn't found",
  NotSupported: "the operation isn't supported",
  OutOfMemory: 'we ran out of memory',
  PermissionDenied: 'the operation lacks the necessary privileges',
  ReadOnlyFilesystem: 'the file system is read-only',
  ResourceBusy: 'the resource is busy',
  StorageFull: 'the storage is full',
  TimedOut: 'the operation timed out',
  WouldBlock: 'the operation would block',
};
