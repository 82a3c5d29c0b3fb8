// Does one operation on files for each line of its input. What follows an empty line is for them to read.
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace fs = std::filesystem;
using std::cout, std::ios, std::string;

FILE* file;
std::fstream stream;
int descriptor = -1;

void report(bool worked) { cout << (worked ? "ok" : std::strerror(errno)); }

void on_paths(const string& op, const char* path, const char* other) {
  struct stat status;
  if (op == "mkdir") report(mkdir(path, 0755) == 0);
  if (op == "rmdir") report(rmdir(path) == 0);
  if (op == "unlink") report(unlink(path) == 0);
  if (op == "remove") report(std::remove(path) == 0);
  if (op == "rename") report(std::rename(path, other) == 0);
  if (op == "stat" && stat(path, &status)) report(false);
  else if (op == "stat") cout << S_ISDIR(status.st_mode) << ' ' << (status.st_mode & 0700);
  if (op == "readdir") {
    DIR* directory = opendir(path);
    if (!directory) return report(false);
    std::set<string> names;
    while (const dirent* entry = readdir(directory)) names.insert(entry->d_name);
    closedir(directory);
    for (const string& name : names) cout << name << ' ';
  }
  try {
    if (op == "exists") cout << fs::exists(path);
    if (op == "file_size") cout << fs::file_size(path);
    if (op == "remove_all") cout << fs::remove_all(path);
    if (op == "resize_file") fs::resize_file(path, 2);
    if (op == "copy_file") cout << fs::copy_file(path, other);
    if (op == "overwrite") cout << fs::copy_file(path, other, fs::copy_options::overwrite_existing);
  } catch (const fs::filesystem_error& error) {
    // For a bad copy, each library chooses a code of its own.
    if (op == "copy_file" || op == "overwrite") cout << "failed " << bool(error.code());
    else cout << error.code().message() << ' ' << error.path1();
  }
}

void on_stdio(const string& op, FILE* file, const char* text, int number, int whence) {
  char line[32] = {};
  if (op == "fgetc") cout << std::fgetc(file);
  if (op == "ungetc") cout << std::ungetc(std::fgetc(file), file);
  if (op == "fgets") cout << bool(std::fgets(line, 2 + std::abs(number), file)) << line;
  if (op == "fread") cout << std::fread(line, 1, 1 + std::abs(number), file) << line;
  if (op == "fscanf") cout << std::fscanf(file, "%d", &number) << ' ' << number;
  if (op == "fscanw") cout << std::fscanf(file, "%9s", line) << line;
  if (op == "fputs") report(std::fputs(text, file) >= 0);
  if (op == "fprintf") cout << std::fprintf(file, "%d\n", number);
  if (op == "fflush") cout << std::fflush(file);
  if (op == "fseek") report(std::fseek(file, number, whence) == 0);
  if (op == "ftell") cout << std::ftell(file);
  if (op == "rewind") std::rewind(file);
  if (op == "clearerr") std::clearerr(file);
  cout << " eof " << !!std::feof(file) << " error " << !!std::ferror(file);
}

void on_stream(const string& op, string text, int number, int whence) {
  const ios::seekdir ways[] = {ios::beg, ios::cur, ios::end};
  if (op == "<<") stream << text << '\n';
  if (op == ">>") stream >> text, cout << text;
  if (op == "getline") std::getline(stream, text), cout << text;
  if (op == "get") cout << stream.get();
  if (op == "peek") cout << stream.peek();
  if (op == "flush") stream.flush();
  if (op == "seekg") stream.seekg(number, ways[whence]);
  if (op == "seekp") stream.seekp(number, ways[whence]);
  if (op == "tellp") cout << stream.tellp();
  cout << " eof " << stream.eof() << " fail " << stream.fail();
  stream.clear();
}

void on_descriptor(const string& op, const char* text, int number, int whence) {
  char line[32] = {};
  const long result = op == "read"    ? read(descriptor, line, 1 + std::abs(number))
                      : op == "write" ? write(descriptor, text, std::strlen(text))
                                      : lseek(descriptor, number, whence);
  report(result >= 0);
  cout << ' ' << result << line;
}

void open_as(const string& kind, const char* path, const string& mode) {
  const auto has = [&](char letter) { return mode.find(letter) != string::npos; };
  if (kind == "stdio") report((file = std::fopen(path, mode.c_str())));
  if (kind == "stream") {
    const auto bit = [&](char letter, ios::openmode flag) { return has(letter) ? flag : ios::openmode(); };
    stream.open(path, bit('i', ios::in) | bit('o', ios::out) | bit('a', ios::app) | bit('t', ios::trunc) | bit('e', ios::ate));
    cout << stream.is_open();
  }
  if (kind == "descriptor") {
    const int access = !has('o') ? O_RDONLY : has('i') ? O_RDWR : O_WRONLY;
    report((descriptor = open(path, access | has('a') * O_APPEND | has('c') * O_CREAT | has('x') * O_EXCL, 0644)) >= 0);
  }
}

void close_all() {
  if (file) std::fclose(std::exchange(file, nullptr));
  if (descriptor >= 0) close(std::exchange(descriptor, -1));
  stream.close();
  stream.clear();
}

void show_all() {
  std::set<fs::path> paths(fs::recursive_directory_iterator("."), {});
  for (const fs::path& path : paths) {
    std::ostringstream content;
    if (fs::is_regular_file(path)) content << std::ifstream(path).rdbuf();
    cout << path << content.str();
  }
}

int main() {
  std::vector<string> script;
  for (string line; std::getline(std::cin, line) && !line.empty();) script.push_back(line);
  const fs::path home = fs::current_path();
  int cases = 0;
  for (const string& line : script) {
    std::istringstream fields(line);
    string kind, op, text, other;
    int number = 0, whence = 0;
    fields >> kind >> op >> std::quoted(text) >> std::quoted(other) >> number >> whence;
    errno = 0;
    if (op == "begin") {
      fs::create_directories(home / std::to_string(++cases) / "d/e");
      fs::current_path(home / std::to_string(cases));
      std::ofstream("a") << "12 ab\n345\nlast";
      std::ofstream("d/b") << "6\n";
    } else if (op == "open") open_as(kind, text.c_str(), other);
    else if (op == "close") close_all(), show_all();
    else if (kind == "path") on_paths(op, text.c_str(), other.c_str());
    else if (kind == "stdin" && op == "cin") std::cin >> text, cout << text;
    else if (kind == "stdin") on_stdio(op, stdin, text.c_str(), number, whence);
    else if (kind == "stdio" && file) on_stdio(op, file, text.c_str(), number, whence);
    else if (kind == "stream") on_stream(op, text, number, whence);
    else if (kind == "descriptor") on_descriptor(op, text.c_str(), number, whence);
    cout << "\x1e";
  }
}
