// What the `tamp` command shows of a program, beyond running it. It is no part of the installed API.
#pragma once

#include "embed/tamp.h"

namespace tamp {

inline bool hasBothMetadata(Stm stm) { return stm == Stm::Tl2 || stm == Stm::Lsa || stm == Stm::Jvstm; }

inline bool keepsRecordsInPlace(const Options& options) {
  return hasBothMetadata(options.stm) ? options.metadata == Metadata::InPlace : options.stm == Stm::Mvstm;
}

// The classes of the first file, and their annotated members, for a tool that generates code to call them. Types are
// erased, and spelled so that another file can name them.
struct Outline {
  struct Annotation {
    std::string type;
    std::vector<std::string> values;  // Those of its arguments that are strings.
    Diagnostic place;                 // Without a message.
  };

  struct Member {
    std::string name;
    std::string type;  // A field's, or a method's result.
    std::vector<std::string> parameters;
    std::vector<std::string> enumConstants;  // Of the type, if it is an enum.
    bool isStatic = false;
    bool isFinal = false;
    bool isAccessible = false;  // To the other classes of the package.
    std::vector<Annotation> annotations;
  };

  struct Class {
    std::string name;
    std::string package;
    std::string type;
    std::string creation;  // An expression that makes one without arguments; empty if the package can write none.
    bool isAbstract = false;
    bool isAccessible = false;
    std::vector<Member> members;  // The inherited ones first.
  };

  std::vector<Class> classes;  // None if there are diagnostics.
  std::vector<Diagnostic> diagnostics;

  static Outline of(const Sources& sources);
};

struct DumpRequest {
  enum class Form : uint8_t { Bytecode, Ir, Assembly };

  Form form = Form::Bytecode;
  std::string method;     // "Class.name". Left empty, all of the program's own.
  std::string afterPass;  // For the IR: a pass's name or "all". Left empty, the last.
};

// Shows what the program compiles to, without running it.
std::string dump(const Machine& machine, const DumpRequest& request);

// One method at every step from source to machine code.
struct Pipeline {
  struct Line {
    std::string text;
    int sourceLine = 0;  // In the method itself: for inlined code, that of the call. Zero if there is none.
  };

  struct Stage {
    std::string pass;
    std::vector<Line> ir;
    int barriers = 0;
    std::vector<Line> removedBarriers;
  };

  // The method as plain code, or one of its transactional clones.
  struct Version {
    std::string mode;
    std::vector<Stage> stages;
    std::vector<Line> assembly;
  };

  std::string method;
  std::string path;
  int firstLine = 0;
  int lastLine = 0;
  std::vector<Line> bytecode;
  std::vector<Version> versions;
};

// `method` is as in DumpRequest.
std::vector<Pipeline> pipelinesOf(const Machine& machine, const std::string& method);

// What Options::profiles has gathered from the threads that have ended.
struct Profile {
  struct Place {
    std::string path;  // Empty for the host's code.
    int line = 0;
    std::string method;

    bool operator==(const Place&) const = default;
  };

  struct Size {
    double mean = 0;
    uint64_t most = 0;
  };

  struct Block {
    Place place;
    uint64_t commits = 0;
    uint64_t retries = 0;
    std::vector<std::pair<std::string, uint64_t>> aborts;  // Only the reasons that occurred.
    double wastedMillis = 0;
    double sleepingMillis = 0;
    bool hasSizes = false;
    Size reads, writes, undos;
  };

  struct Side {
    Place place;
    Place inLibrary;   // Where the access itself is, if it is not the program's own.
    std::string data;  // "Account.balance", "int[] element" or "Account monitor".
    bool writes = false;
  };

  // All but the first are false conflicts.
  enum class Cause : uint8_t { SameData, OtherField, OtherElement, SameWord, SameTableEntry };

  struct Conflict {
    Place block;
    Cause cause = Cause::SameData;
    std::string className;
    bool isLibraryClass = false;
    Side loser;
    Side winner;
    uint64_t count = 0;
    uint64_t rollbacks = 0;  // In the rest, the loser only waited.
  };

  std::vector<Block> blocks;        // Those that ran, the most wasteful first.
  std::vector<Conflict> conflicts;  // A sample, the most frequent first.
};

Profile profileOf(const Machine& machine);

// Of the program's file or the library's with that path. Empty if it cannot be read.
std::vector<std::string> sourceLinesOf(const Machine& machine, const std::string& path);

}  // namespace tamp
