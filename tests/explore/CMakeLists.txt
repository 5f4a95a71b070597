add_library(exploration STATIC exploration.cpp)
target_link_libraries(exploration PUBLIC tamp_embed tamp_jit tamp_lang PRIVATE tamp_warnings)
target_compile_definitions(exploration PUBLIC TAMP_PLANTS_FAULTS)
target_compile_options(exploration PUBLIC -O0)

add_executable(explore main.cpp)
target_link_libraries(explore PRIVATE exploration tamp_warnings)

add_executable(explore_tests planted_faults_test.cpp)
target_link_libraries(explore_tests PRIVATE planted_faults exploration tamp_warnings GTest::gtest_main)
gtest_discover_tests(explore_tests TEST_PREFIX explore. DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
  DISCOVERY_TIMEOUT 120 WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/.. PROPERTIES TIMEOUT 300)

# The size is the number of seeds for each scenario under each setting.
foreach(algorithm eager lock tl2 lsa wstm jvstm mvstm)
  tamp_seeded_test(explore.${algorithm} 50 1000 $<TARGET_FILE:explore> ${CMAKE_CURRENT_SOURCE_DIR}/scenarios ${algorithm},*)
endforeach()
