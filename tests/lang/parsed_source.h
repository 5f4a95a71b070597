// One text, decoded and parsed, for tests that need no more of the front end than that.
#pragma once

#include <pthread.h>

#include <string>
#include <vector>

#include "lang/compiler.h"
#include "lang/source/limits.h"
#include "lang/syntax/parser.h"

namespace tamp::lang {

class ParsedSource {
 public:
  explicit ParsedSource(std::string_view bytes) : file_(sources_.add("Main.java", bytes, diagnostics_)) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, kCompilerStackBytes);
    pthread_t thread{};
    pthread_create(&thread, &attributes, &ParsedSource::parseFile, this);
    pthread_join(thread, nullptr);
    pthread_attr_destroy(&attributes);
  }

  const SourceFile& file() const { return file_; }
  std::vector<Message> messages() const { return diagnostics_.messages(sources_); }

  std::vector<Diag> errors() const {
    std::vector<Diag> kinds;
    for (const Diagnostic& diagnostic : diagnostics_.all()) kinds.push_back(diagnostic.kind);
    return kinds;
  }

  std::vector<int> errorLines() const {
    std::vector<int> lines;
    for (const Message& message : messages()) lines.push_back(message.line);
    return lines;
  }

  const Decl& firstMember() const { return *unit_->classes[0]->members[0]; }
  const Expr& firstInitializer() const { return *firstMember().to<VariableDecl>().initializer; }
  const Stmt& firstStatement() const { return *firstMember().to<MethodDecl>().body->statements[0]; }

 private:
  static void* parseFile(void* context) {
    auto& self = *static_cast<ParsedSource*>(context);
    self.unit_ = parse(self.file_, {self.arena_, self.names_, self.diagnostics_});
    return nullptr;
  }

  Arena arena_;
  NameTable names_;
  Diagnostics diagnostics_;
  SourceSet sources_;
  const SourceFile& file_;
  CompilationUnit* unit_ = nullptr;
};

using Errors = std::vector<Diag>;

inline std::string repeated(std::string_view text, int count) {
  std::string whole;
  while (count-- > 0) whole += text;
  return whole;
}

}  // namespace tamp::lang
