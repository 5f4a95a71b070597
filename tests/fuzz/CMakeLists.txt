# NAME.cpp is a target, and corpus/NAME holds what it has found, which a test replays. `./dev fuzz` looks for more.

add_library(fuzz_mutator OBJECT mutator.cpp)
add_library(fuzz_replay OBJECT replay.cpp)
target_link_libraries(fuzz_mutator PRIVATE fmt::fmt tamp_warnings)
target_link_libraries(fuzz_replay PRIVATE fmt::fmt tamp_warnings)

function(tamp_fuzz_target name)
  add_executable(fuzz_${name} ${name}.cpp)
  target_link_libraries(fuzz_${name} PRIVATE ${ARGN} tamp_embed tamp_lang tamp_warnings)
  if(TAMP_SANITIZE STREQUAL "address")
    target_link_libraries(fuzz_${name} PRIVATE fuzz_mutator -fsanitize=fuzzer)
  else()
    target_link_libraries(fuzz_${name} PRIVATE fuzz_replay)
  endif()
  file(GLOB corpus CONFIGURE_DEPENDS corpus/${name}/*)
  add_test(NAME fuzz.${name} COMMAND fuzz_${name} ${corpus})
  set_tests_properties(fuzz.${name} PROPERTIES TIMEOUT 300)
endfunction()

tamp_fuzz_target(front_end)
tamp_fuzz_target(ir_text tamp_jit)
