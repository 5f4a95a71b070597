// The natives of tamp.internal.Posix. Objects may move during a system call, so each works on a copy of its data.
#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstring>
#include <system_error>

#include "vm/access/elements.h"
#include "vm/natives/natives.h"
#include "vm/runtime/strings.h"
#include "vm/vm.h"

namespace tamp::vm {
namespace {

// How long a thread that waits for a pipe or a terminal may keep the VM from stopping.
constexpr int kPollMillis = 20;

using Status = struct stat;

// Gives the call's result, or its error number negated.
int64_t systemCall(Thread& thread, auto call) {
  BlockedScope blocked(thread);
  int64_t result = call();
  return result < 0 ? -errno : result;
}

// For a call that waits only a little, and is repeated until it has an answer or the VM stops.
int64_t repeatWhileBusy(Thread& thread, auto attempt) {
  for (;;) {
    int64_t result = attempt();
    if ((result != -EAGAIN && result != -EINTR) || !thread.safepoint()) return result;
  }
}

int64_t onFile(Thread& thread, int32_t handle, auto call) {
  OpenFiles::Descriptor descriptor = thread.vm.files.find(handle);
  return descriptor ? systemCall(thread, [&] { return call(*descriptor); }) : -EBADF;
}

int64_t whenReady(Thread& thread, int32_t handle, short event, auto transfer) {
  return repeatWhileBusy(thread, [&] {
    return onFile(thread, handle, [&](int descriptor) -> int64_t {
      pollfd wanted{.fd = descriptor, .events = event, .revents = 0};
      int ready = poll(&wanted, 1, kPollMillis);
      if (ready == 0) errno = EAGAIN;
      return ready > 0 ? transfer(descriptor) : -1;
    });
  });
}

// The system would cut a path short at a NUL and reach another file, so such a path becomes one that names nothing.
std::string pathOf(Thread& thread, Object* text) {
  std::string path = toUtf8(charsOf(thread, text));
  return path.find('\0') == std::string::npos ? path : "";
}

int32_t onPath(Thread& thread, Object* text, auto call) {
  std::string path = pathOf(thread, text);
  return static_cast<int32_t>(systemCall(thread, [&] { return call(path.c_str()); }));
}

// Null if the call, which fills in the text, fails.
Object* textFromPath(Thread& thread, Object* path, auto call) {
  std::string text;
  bool failed = onPath(thread, path, [&](const char* name) { return call(name, text) ? 0 : -1; }) != 0;
  return failed ? nullptr : newString(thread, text);
}

int openWithoutWaiting(const char* path, int flags, mode_t permissions) {
  int descriptor = open(path, flags | O_CLOEXEC | O_NONBLOCK, permissions);
  Status status{};
  if (descriptor >= 0 && fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode)) {
    close(descriptor);
    errno = EISDIR;
    return -1;
  }
  if (descriptor < 0 && errno == ENXIO && stat(path, &status) == 0 && S_ISFIFO(status.st_mode)) {
    poll(nullptr, 0, kPollMillis);  // The pipe has no reader yet.
    errno = EAGAIN;
  }
  return descriptor;
}

int32_t openFile(Thread& thread, Object* text, int32_t flags, int32_t permissions) {
  std::string path = pathOf(thread, text);
  auto result = static_cast<int32_t>(repeatWhileBusy(thread, [&] {
    return systemCall(thread, [&] { return openWithoutWaiting(path.c_str(), flags, permissions); });
  }));
  return result < 0 ? result : thread.vm.files.adopt(result);
}

void closeFile(Thread& thread, int32_t handle) {
  BlockedScope blocked(thread);
  thread.vm.files.remove(handle);
}

int32_t readFile(Thread& thread, int32_t handle, Array* fresh) {
  Root target(thread, fresh);
  std::string bytes(fresh->length, '\0');
  int64_t count = whenReady(thread, handle, POLLIN, [&](int file) { return read(file, bytes.data(), bytes.size()); });
  if (count > 0) std::memcpy(target.array()->elements<char>(), bytes.data(), count);
  return static_cast<int32_t>(count);
}

int32_t writeFile(Thread& thread, int32_t handle, Array* array, int32_t from, int32_t count) {
  Root source(thread, array);
  Elements read = readElements(thread, source, from, count);
  if (read.array == nullptr) return 0;
  std::string bytes(read.array->elements<char>() + read.from, count);
  for (std::string_view rest = bytes; !rest.empty();) {
    int64_t written =
        whenReady(thread, handle, POLLOUT, [&](int file) { return write(file, rest.data(), rest.size()); });
    if (written < 0) return static_cast<int32_t>(written);
    rest.remove_prefix(written);
  }
  return count;
}

int64_t seekFile(Thread& thread, int32_t handle, int64_t offset, int32_t whence) {
  return onFile(thread, handle, [&](int file) { return lseek(file, offset, whence); });
}

int64_t fileSize(Thread& thread, int32_t handle) {
  Status status{};
  return onFile(thread, handle, [&](int file) { return fstat(file, &status) < 0 ? -1 : status.st_size; });
}

int32_t resizeFile(Thread& thread, int32_t handle, int64_t size) {
  return static_cast<int32_t>(onFile(thread, handle, [&](int file) { return ftruncate(file, size); }));
}

int32_t syncFile(Thread& thread, int32_t handle) { return static_cast<int32_t>(onFile(thread, handle, fsync)); }

int64_t readableBytes(Thread& thread, int32_t handle) {
  return onFile(thread, handle, [](int file) -> int64_t {
    Status status{};
    if (fstat(file, &status) < 0) return -1;
    if (S_ISREG(status.st_mode)) return std::max<int64_t>(0, status.st_size - lseek(file, 0, SEEK_CUR));
    int waiting = 0;
    return ioctl(file, FIONREAD, &waiting) < 0 ? 0 : waiting;
  });
}

int64_t pathAttribute(Thread& thread, Object* path, int32_t attribute, bool followsLinks) {
  Status status{};
  int32_t error = onPath(thread, path, [&](const char* name) { return (followsLinks ? stat : lstat)(name, &status); });
  int64_t millis = std::max<int64_t>(0, status.st_mtim.tv_sec * 1000 + status.st_mtim.tv_nsec / 1'000'000);
  // In the order of the constants in Posix.java.
  const int64_t attributes[] = {status.st_mode, status.st_size, millis, static_cast<int64_t>(status.st_dev & INT64_MAX),
                                static_cast<int64_t>(status.st_ino & INT64_MAX)};
  return error < 0 ? error : attributes[attribute];
}

template <auto Call>
int32_t withMode(Thread& thread, Object* path, int32_t mode) {
  return onPath(thread, path, [&](const char* name) { return Call(name, mode); });
}

int32_t setModifiedTime(Thread& thread, Object* path, int64_t millis) {
  const timespec times[] = {{0, UTIME_OMIT}, {millis / 1000, millis % 1000 * 1'000'000}};
  return onPath(thread, path, [&](const char* name) { return utimensat(AT_FDCWD, name, times, 0); });
}

int32_t makeSymbolicLink(Thread& thread, Object* path, Object* target) {
  std::string pointee = pathOf(thread, target);
  return onPath(thread, path, [&](const char* name) { return symlink(pointee.c_str(), name); });
}

int32_t removePath(Thread& thread, Object* path) {
  return onPath(thread, path, [](const char* name) { return std::remove(name); });
}

int32_t renamePath(Thread& thread, Object* from, Object* to) {
  std::string target = pathOf(thread, to);
  return onPath(thread, from, [&](const char* name) { return std::rename(name, target.c_str()); });
}

Object* directoryEntries(Thread& thread, Object* path) {
  return textFromPath(thread, path, [](const char* name, std::string& text) {
    DIR* directory = opendir(name);
    if (directory == nullptr) return false;
    while (const dirent* entry = readdir(directory)) {
      std::string_view found = entry->d_name;
      if (found != "." && found != "..") text.append(found).push_back('/');
    }
    return closedir(directory) == 0;
  });
}

Object* realPath(Thread& thread, Object* path) {
  return textFromPath(thread, path, [](const char* name, std::string& text) {
    char buffer[PATH_MAX];
    if (realpath(name, buffer) != nullptr) text = buffer;
    return !text.empty();
  });
}

Object* linkTarget(Thread& thread, Object* path) {
  return textFromPath(thread, path, [](const char* name, std::string& text) {
    char buffer[PATH_MAX];
    text.assign(buffer, std::max<ssize_t>(0, readlink(name, buffer, sizeof buffer)));
    return !text.empty();
  });
}

Object* errorText(Thread& thread, int32_t error) { return newString(thread, std::generic_category().message(-error)); }

Object* workingDirectory(Thread& thread) {
  char buffer[PATH_MAX];
  return newString(thread, thread.vm.options.allowsFiles && getcwd(buffer, sizeof buffer) != nullptr ? buffer : "/");
}

Object* environmentEntry(Thread& thread, int32_t index) {
  if (!thread.vm.options.allowsFiles) return nullptr;
  for (char** entry = environ; entry != nullptr && *entry != nullptr; entry++) {
    if (index-- == 0) return newString(thread, *entry);
  }
  return nullptr;
}

}  // namespace

void addFileNatives(NativeTable& table) {
  using enum NativeKind;
  table.add<openFile, OnFiles>("openFile");
  table.add<closeFile, OnFiles>("closeFile");
  table.add<readFile, OnFiles>("readFile");
  table.add<writeFile, OnFiles>("writeFile");
  table.add<seekFile, OnFiles>("seekFile");
  table.add<fileSize, OnFiles>("fileSize");
  table.add<resizeFile, OnFiles>("resizeFile");
  table.add<syncFile, OnFiles>("syncFile");
  table.add<readableBytes, OnFiles>("readableBytes");
  table.add<pathAttribute, OnFiles>("pathAttribute");
  table.add<withMode<access>, OnFiles>("checkAccess");
  table.add<withMode<chmod>, OnFiles>("setPermissions");
  table.add<withMode<mkdir>, OnFiles>("makeDirectory");
  table.add<setModifiedTime, OnFiles>("setModifiedTime");
  table.add<makeSymbolicLink, OnFiles>("makeSymbolicLink");
  table.add<removePath, OnFiles>("removePath");
  table.add<renamePath, OnFiles>("renamePath");
  table.add<directoryEntries, OnFiles>("directoryEntries");
  table.add<realPath, OnFiles>("realPath");
  table.add<linkTarget, OnFiles>("linkTarget");
  table.add<errorText>("errorText");
  table.add<workingDirectory>("workingDirectory");
  table.add<environmentEntry>("environmentEntry");
}

}  // namespace tamp::vm
