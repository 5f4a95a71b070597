find_package(GTest REQUIRED)
include(GoogleTest)

# One GoogleTest program for each folder of unit tests: tests/NAME holds the tests of the layer NAME.
function(tamp_unit_tests name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_executable(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE tamp_${name} ${ARGN} tamp_warnings GTest::gtest_main)
  target_compile_options(${name}_tests PRIVATE -O0)
  gtest_discover_tests(${name}_tests TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} PROPERTIES TIMEOUT 300)
endfunction()

tamp_unit_tests(bytecode)
tamp_unit_tests(lang)
tamp_unit_tests(gc)
tamp_unit_tests(stm)
tamp_unit_tests(jit tamp_embed tamp_lang)
tamp_unit_tests(embed GTest::gmock)
add_subdirectory(fuzz)

# Runs the programs of cases/SUITE, REPEATS times each; further arguments are flags for `tamp run`.
# STRESS gives the number of repeats under `./dev stress`, which leaves out the rows that have none.
function(tamp_cases suite repeats)
  cmake_parse_arguments(row "" "STRESS" "" ${ARGN})
  string(JOIN "" name ${suite} ${row_UNPARSED_ARGUMENTS})
  set(runner ${CMAKE_CURRENT_SOURCE_DIR}/run_cases.py)
  set(arguments $<TARGET_FILE:tamp> ${CMAKE_CURRENT_SOURCE_DIR}/cases/${suite} -- ${row_UNPARSED_ARGUMENTS})
  add_test(NAME cases.${name} COMMAND ${runner} --repeat=${repeats} ${arguments})
  if(row_STRESS)
    add_test(NAME stress.${name} CONFIGURATIONS stress COMMAND ${runner} --repeat=${row_STRESS} ${arguments})
    set_tests_properties(stress.${name} PROPERTIES LABELS stress)
  endif()
endfunction()

tamp_cases(errors 1)
tamp_cases(optimizer 1 --verify)
tamp_cases(barriers 1 --verify)
foreach(suite java-core java-full library runtime atomic safety)
  foreach(flag "" --engine=interp --gc=boehm --verify)
    tamp_cases(${suite} 1 ${flag})
  endforeach()
endforeach()
tamp_cases(atomic 1 --gc-stress STRESS 10)
foreach(suite atomic safety)
  tamp_cases(${suite} 2 --no-solo STRESS 100)
  tamp_cases(${suite} 1 --stm=lock)
  foreach(flag --abort-stress --granularity=object --granularity=word)
    tamp_cases(${suite} 1 ${flag})
    tamp_cases(${suite} 1 ${flag} --no-solo STRESS 10)
  endforeach()
  foreach(level none base immutable local inline)
    tamp_cases(${suite} 1 --stm-opt=${level} --no-solo --verify)
  endforeach()
endforeach()

add_test(NAME large_sources COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/large_sources_test.py $<TARGET_FILE:tamp>)
# A seeded test: its command ends with the size SHORT, or with LONG under `./dev stress`.
function(tamp_seeded_test name short long)
  add_test(NAME ${name} COMMAND ${ARGN} ${short})
  add_test(NAME stress.${name} CONFIGURATIONS stress COMMAND ${ARGN} ${long})
  set_tests_properties(${name} PROPERTIES TIMEOUT 300)
  set_tests_properties(stress.${name} PROPERTIES LABELS stress TIMEOUT 3600)
endfunction()

# Each row starts at its own seed, so that together they cover every number of threads. The rest are flags.
function(tamp_serializability first_seed)
  string(JOIN "" name serializability ${ARGN})
  tamp_seeded_test(${name} 3 150
    $<TARGET_FILE:tamp> run ${ARGN} ${CMAKE_CURRENT_SOURCE_DIR}/serializability/Check.tj ${first_seed})
endfunction()

tamp_serializability(0)
tamp_serializability(153 --no-solo)
tamp_serializability(306 --no-solo --granularity=object)
tamp_serializability(459 --no-solo --granularity=word)
tamp_serializability(612 --no-solo --abort-stress --gc-stress)
tamp_serializability(765 --abort-stress)
tamp_serializability(918 --gc-stress)
tamp_serializability(1071 --gc=boehm)
tamp_serializability(1224 --gc=boehm --no-solo --abort-stress)
tamp_serializability(1377 --engine=interp)
tamp_serializability(1530 --engine=interp --granularity=word --abort-stress --gc-stress)
tamp_serializability(1683 --engine=interp --granularity=object --gc=boehm)

tamp_seeded_test(random_programs 6 1000
  ${CMAKE_CURRENT_SOURCE_DIR}/random_programs/compare.py $<TARGET_FILE:tamp> --count)
tamp_seeded_test(soak          2 600 ${CMAKE_CURRENT_SOURCE_DIR}/soak/soak.py $<TARGET_FILE:tamp> --seconds)
tamp_seeded_test(soak--no-solo 2 600 ${CMAKE_CURRENT_SOURCE_DIR}/soak/soak.py $<TARGET_FILE:tamp> --no-solo --seconds)

add_test(NAME examples COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run_cases.py $<TARGET_FILE:tamp> ${PROJECT_SOURCE_DIR}/examples)
add_test(NAME cli COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/cli_test.py $<TARGET_FILE:tamp>)
add_test(NAME bench COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/bench_test.py $<TARGET_FILE:tamp>)
add_test(NAME run_cases COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run_cases_test.py)
add_test(NAME profile COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/profile_test.py $<TARGET_FILE:tamp>)
set_tests_properties(profile PROPERTIES RUN_SERIAL ON) # Its threads must run side by side to meet.
foreach(way install debian_package fetch_content)
  add_test(NAME package.${way}
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package_test.py ${PROJECT_BINARY_DIR} PackageTest.test_${way})
endforeach()
set_tests_properties(package.fetch_content PROPERTIES RUN_SERIAL ON TIMEOUT 1800)

# The package tests build the example for themselves. This target is for the linter.
add_executable(example_game EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/examples/embedding/game.cpp)
target_link_libraries(example_game PRIVATE tamp::tamp tamp_warnings)
target_compile_definitions(example_game PRIVATE WORLD_SCRIPT="examples/embedding/World.tj")

pkg_check_modules(lua QUIET IMPORTED_TARGET lua5.4)
if(lua_FOUND)
  add_executable(bench_calls ${PROJECT_SOURCE_DIR}/bench/embedding/calls.cpp)
  target_link_libraries(bench_calls PRIVATE tamp::tamp PkgConfig::lua tamp_warnings)
endif()

# bench/peers/compare builds this for itself. The target gives the linter the flags that reach the most code.
add_executable(peer_by_hand EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/bench/peers/native.cpp)
target_compile_definitions(peer_by_hand PRIVATE BY_HAND ANNOUNCE_WRITERS WAIT_AT_COMMIT)
target_link_libraries(peer_by_hand PRIVATE Threads::Threads)
