// Makes the C library's files behave as they do on desktop Linux.
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdio_ext.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "wrap.h"

// WASI has no permissions, so src/runner/cpp/wasi adds these. An empty path means `fd` itself.
#define ADDED_CALL(name) extern "C" __attribute__((import_module("wasi_snapshot_preview1"), import_name(#name)))
ADDED_CALL(path_permissions_get) int __failbit_permissions(int fd, const char* path, size_t length, mode_t* bits);
ADDED_CALL(fd_permissions_set) int __failbit_set_permissions(int fd, mode_t bits);

extern "C" const char* __wasilibc_cwd;

namespace {

// As in src/runner/cpp/wasi/desktop-tree.ts.
__attribute__((constructor(101))) void start_at_home() { __wasilibc_cwd = "/home/learner"; }

int fail(int code) {
  errno = code;
  return -1;
}

int add_permissions(int fd, const char* path, struct stat* status) {
  mode_t bits = 0;
  __failbit_permissions(fd, path, strlen(path), &bits);
  status->st_mode |= bits;
  return 0;
}

const char* linux_wording(int code) {
  switch (code) {
    case EBUSY: return "Device or resource busy";
    case EDOM: return "Numerical argument out of domain";
    case EILSEQ: return "Invalid or incomplete multibyte or wide character";
    case EIO: return "Input/output error";
    case EMFILE: return "Too many open files";
    case ENAMETOOLONG: return "File name too long";
    case ENOMEM: return "Cannot allocate memory";
    case ENOTSUP: return "Operation not supported";
    case EOVERFLOW: return "Value too large for defined data type";
    case ERANGE: return "Numerical result out of range";
    case ESPIPE: return "Illegal seek";
    case ETIMEDOUT: return "Connection timed out";
    default: return nullptr;
  }
}

}  // namespace

// Every path passes through here. The library takes an empty one for the current directory.
WRAP("__wasilibc_find_relpath_alloc", int, (const char* path, char** prefix, char** rest, size_t* room, int grows),
     return *path ? real(path, prefix, rest, room, grows) : fail(ENOENT);)

WRAP("__fdopen", FILE*, (int fd, const char* mode),
     const int errno_before = errno;
     if (*mode == 'a' && !strchr(mode, '+')) lseek(fd, 0, SEEK_END);
     errno = errno_before;
     return real(fd, mode);)

// The library drops what it has read ahead even when it cannot seek back over it. Only freopen wants that.
WRAP("fflush", int, (FILE* file), return file == stdin && lseek(0, 0, SEEK_CUR) < 0 ? 0 : real(file);)
WRAP("freopen", FILE*, (const char* path, const char* mode, FILE* file),
     if (path && file == stdin) __fpurge(file);
     FILE* reopened = real(path, mode, file);
     if (reopened) clearerr(reopened);
     return reopened;)

// These refuse a stream that was opened the other way, without saying why.
WRAP("__towrite", int, (FILE* file), return real(file) ? fail(EBADF) : 0;)
WRAP("__toread", int, (FILE* file), return !real(file) ? 0 : __freadable(file) ? EOF : fail(EBADF);)

WRAP("strerror", const char*, (int code), const char* text = linux_wording(code); return text ? text : real(code);)

WRAP("fstat", int, (int fd, struct stat* status), return real(fd, status) ? -1 : add_permissions(fd, "", status);)
WRAP("__wasilibc_nocwd_fstatat", int, (int fd, const char* path, struct stat* status, int flags),
     return real(fd, path, status, flags) ? -1 : add_permissions(fd, path, status);)

WRAP("fchmod", int, (int fd, mode_t bits),
     const int code = __failbit_set_permissions(fd, bits);
     return code ? fail(code) : 0;)
WRAP("chmod", int, (const char* path, mode_t bits), return fchmodat(AT_FDCWD, path, bits, 0);)
WRAP("fchmodat", int, (int directory, const char* path, mode_t bits, int),
     const int fd = openat(directory, path, O_EXEC);
     if (fd < 0) return -1;
     fchmod(fd, bits);
     return close(fd);)
