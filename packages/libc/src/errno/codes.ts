// The numbers are Linux's on every system.

/** The operation is not permitted. */
export const EPERM = 1;
/** A file or a folder of the path does not exist. */
export const ENOENT = 2;
/** A signal interrupted the call. The streams try again by themselves. */
export const EINTR = 4;
/** A device failed, or the system gave an error that has no code here. */
export const EIO = 5;
/** The path names a socket, or a device that is not there. */
export const ENXIO = 6;
/** The stream is not open for reading, or not for writing. */
export const EBADF = 9;
/** A descriptor is not ready. The streams wait for it by themselves. */
export const EAGAIN = 11;
/** The system is out of memory. */
export const ENOMEM = 12;
/** The permissions of a file or folder forbid it. */
export const EACCES = 13;
/** The array of `fmemopen` has been detached, or has shrunk. */
export const EFAULT = 14;
/** The file or device is in use. */
export const EBUSY = 16;
/** `fopen` with `x` found that the file exists. */
export const EEXIST = 17;
/** The device does not exist. */
export const ENODEV = 19;
/** A part of the path is not a folder. */
export const ENOTDIR = 20;
/** The path names a folder. */
export const EISDIR = 21;
/** A base, a mode or another argument is not valid. */
export const EINVAL = 22;
/** The system has too many open files. */
export const ENFILE = 23;
/** The process has too many open files. */
export const EMFILE = 24;
/** The file is a running program. */
export const ETXTBSY = 26;
/** The file would grow past the largest size allowed. */
export const EFBIG = 27;
/** The device, or the array of `fmemopen`, is full. */
export const ENOSPC = 28;
/** A pipe or terminal cannot seek. */
export const ESPIPE = 29;
/** The file system is read-only. */
export const EROFS = 30;
/** The reader of a pipe has closed it. */
export const EPIPE = 32;
/** An argument is outside the domain of a function. */
export const EDOM = 33;
/** A number is too large or too small for its type. */
export const ERANGE = 34;
/** The path is too long. */
export const ENAMETOOLONG = 36;
/** The path has too many symbolic links. */
export const ELOOP = 40;
/** A value is too large for its type. */
export const EOVERFLOW = 75;
/** The other end of a socket has closed it. */
export const ECONNRESET = 104;
/** The disk quota is used up. */
export const EDQUOT = 122;
