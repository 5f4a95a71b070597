// A tiny program built by hand, whose one interesting method the tests fill in.
#pragma once

#include <string>
#include <vector>

#include "lang/bytecode/program.h"

namespace tamp::bc {

struct SampleProgram {
  enum : TypeId { kString = kObject + 1, kThrowable, kNode, kObjectArray, kStringArray, kIntArray };
  enum : FieldId { kNext, kCount };
  enum : MethodId { kTested, kLength };
  enum : Register { kN, kNodeRef, kIntTemp, kLongTemp, kObjectTemp, kThrown, kStrings };

  SampleProgram() {
    for (const char* name : {"void", "boolean", "byte", "char", "short", "int", "long", "float", "double"}) {
      program.types.push_back({.name = name});
    }
    program.types.push_back({.name = "java.lang.Object"});
    program.types.push_back({.name = "java.lang.String", .super = kObject});
    program.types.push_back({.name = "java.lang.Throwable", .super = kObject});
    program.types.push_back({.name = "Node", .super = kObject, .isInstantiated = true});
    program.types.push_back({.name = "[Ljava.lang.Object;", .super = kObject, .element = kObject});
    program.types.push_back({.name = "[Ljava.lang.String;", .super = kObject, .element = kString});
    program.types.push_back({.name = "[I", .super = kObject, .element = kInt});
    program.fields = {{.name = "next", .owner = kNode, .type = kNode},
                      {.name = "count", .owner = kNode, .type = kInt, .isStatic = true}};
    program.methods = {
        {.name = "tested", .owner = kNode, .parameters = {kInt, kNode}, .result = kInt, .isStatic = true},
        {.name = "length", .owner = kString, .parameters = {kString}, .result = kInt, .isNative = true}};
    method().registers = {{kInt, "n"}, {kNode, "node"}, {kInt}, {kLong}, {kObject}, {kThrowable}, {kStringArray}};
  }

  Method& method() { return program.methods[kTested]; }

  // atomic { Node.count = n; } return n;
  void makeTransaction() {
    method().scopes = {{.kind = Scope::Kind::Atomic, .entry = 0}, {.parent = 0, .entry = 1, .target = 5}};
    method().code = {{.op = Op::Begin, .immediate = 0},
                     {.op = Op::Try, .scope = 0, .immediate = 1},
                     {.op = Op::PutStatic, .a = kN, .scope = 1, .immediate = kCount},
                     {.op = Op::Commit, .scope = 0, .immediate = 0},
                     {.op = Op::Return, .a = kN},
                     {.op = Op::Caught, .result = kThrown, .scope = 0},
                     {.op = Op::Commit, .scope = 0, .immediate = 0},
                     {.op = Op::Throw, .a = kThrown}};
  }

  // atomic { Node.count = n; } orcatch (Throwable t) { } return n;
  // The outer transaction lacks the handler that would commit it after an exception.
  void makeUndoableTransaction() {
    method().scopes = {{.kind = Scope::Kind::Atomic, .entry = 0},
                       {.kind = Scope::Kind::Atomic, .parent = 0, .entry = 1, .target = 10, .isUndoable = true},
                       {.parent = 1, .entry = 2, .target = 6}};
    method().code = {{.op = Op::Begin, .immediate = 0},
                     {.op = Op::Begin, .scope = 0, .immediate = 1},
                     {.op = Op::Try, .scope = 1, .immediate = 2},
                     {.op = Op::PutStatic, .a = kN, .scope = 2, .immediate = kCount},
                     {.op = Op::Commit, .scope = 1, .immediate = 1},
                     {.op = Op::Jump, .scope = 0, .immediate = 11},
                     {.op = Op::Caught, .result = kThrown, .scope = 1},
                     {.op = Op::Undo, .a = kThrown, .scope = 1, .immediate = 1},
                     {.op = Op::Commit, .scope = 1, .immediate = 1},
                     {.op = Op::Throw, .a = kThrown, .scope = 0},
                     {.op = Op::Caught, .result = kThrown, .scope = 0},
                     {.op = Op::Commit, .scope = 0, .immediate = 0},
                     {.op = Op::Return, .a = kN}};
  }

  Program program;
};

}  // namespace tamp::bc
