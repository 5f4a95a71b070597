# The builds behind `./dev sanitize` and `./dev fuzz`, which need clang. Include this before the first target.

set(TAMP_SANITIZE "" CACHE STRING "Build with sanitizers: address (which brings undefined and libFuzzer) or thread")

if(TAMP_SANITIZE STREQUAL "address")
  # The check of function types reads the bytes before its callee, and compiled Java has nothing there.
  set(sanitizers -fsanitize=address,undefined -fno-sanitize=function)
elseif(TAMP_SANITIZE STREQUAL "thread")
  set(sanitizers -fsanitize=thread)
elseif(TAMP_SANITIZE)
  message(FATAL_ERROR "TAMP_SANITIZE is address or thread, not ${TAMP_SANITIZE}")
else()
  return()
endif()

set(CMAKE_CXX_FLAGS_RELEASE "-O1 -gline-tables-only -fno-omit-frame-pointer")
add_compile_options(${sanitizers})
add_link_options(${sanitizers})

if(TAMP_SANITIZE STREQUAL "address")
  # Only what is fuzzed counts its coverage: the counters are shared, so they would slow the runtime's threads.
  add_compile_options($<$<IN_LIST:$<TARGET_PROPERTY:NAME>,tamp_bytecode$<SEMICOLON>tamp_lang$<SEMICOLON>tamp_jit>:-fsanitize=fuzzer-no-link>)
else()
  # These have little to do once a program runs on the interpreter, and are most of the build.
  add_compile_options($<$<IN_LIST:$<TARGET_PROPERTY:NAME>,tamp_cli$<SEMICOLON>tamp_lang$<SEMICOLON>tamp_jit>:-O0>)
endif()
