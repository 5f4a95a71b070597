// Source files, decoded. Whatever a file's encoding and line ends, the lexer sees UTF-8 with '\n' alone and with
// Unicode escapes already translated (JLS 3.3), while lines and columns are still those that an editor shows.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "lang/source/span.h"

namespace tamp::lang {

class Diagnostics;

class SourceFile {
 public:
  SourceFile(std::string path, Position start, bool isLibrary);
  SourceFile(const SourceFile&) = delete;
  SourceFile& operator=(const SourceFile&) = delete;

  const std::string& path() const { return path_; }
  bool isLibrary() const { return isLibrary_; }

  std::string_view text() const { return text_; }
  Position start() const { return start_; }  // The position of text()[0].
  Position end() const { return start_ + static_cast<Position>(text_.size()); }
  std::string_view textOf(Span span) const { return text_.substr(span.begin - start_, span.end - span.begin); }

  // Lines and columns count from 1, and a column is a character.
  int lineOf(Position position) const;
  int columnOf(Position position) const;
  std::string_view lineText(int line) const;

 private:
  friend class SourceSet;

  // From `offset` in text_ on, the same character lies `shift` bytes later in shown_.
  struct Shift {
    uint32_t offset;
    uint32_t shift;
  };

  void setText(std::string_view shown, Diagnostics& diagnostics);
  uint32_t shownOffset(Position position) const;
  const std::vector<uint32_t>& lineStarts() const;

  std::string path_;
  Position start_;
  bool isLibrary_;
  std::string decoded_;     // Owns shown_, except in the library.
  std::string translated_;  // Owns text_, if there are escapes.
  std::string_view shown_;
  std::string_view text_;
  std::vector<Shift> shifts_;
  mutable std::vector<uint32_t> lineStarts_;  // Found on first use.
};

// The files of one compilation. They keep their addresses.
class SourceSet {
 public:
  // A file that is too large or is not text is reported, and comes back empty.
  const SourceFile& add(std::string path, std::string_view bytes, Diagnostics& diagnostics);

  // The text must be UTF-8 with '\n' line ends, and must outlive the set, which does not copy it.
  const SourceFile& addLibrary(std::string path, std::string_view text, Diagnostics& diagnostics);

  // Null for kNowhere.
  const SourceFile* fileOf(Position position) const;

 private:
  SourceFile& append(std::string path, bool isLibrary);

  std::deque<SourceFile> files_;
};

}  // namespace tamp::lang
