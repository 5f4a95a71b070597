# A project of its own: cmake -S examples/embedding -B game && cmake --build game && game/game
# It uses an installed Tamp, or with -DTAMP_GIT=URL fetches and builds one.
cmake_minimum_required(VERSION 3.25)
project(game LANGUAGES CXX)

if(TAMP_GIT)
  set(TAMP_TAG main CACHE STRING "The branch, tag or commit to fetch")
  include(FetchContent)
  FetchContent_Declare(tamp GIT_REPOSITORY ${TAMP_GIT} GIT_TAG ${TAMP_TAG})
  FetchContent_MakeAvailable(tamp)
else()
  find_package(tamp REQUIRED)
endif()

add_executable(game game.cpp)
target_link_libraries(game PRIVATE tamp::tamp)
target_compile_definitions(game PRIVATE WORLD_SCRIPT="${PROJECT_SOURCE_DIR}/World.tj")
