# One static library for each layer. Includes are spelled from the project's root ("gc/heap.h"), yet the root is on
# no include path: each layer exports a folder that holds only a link to itself, so a wrong-way include fails.

add_library(tamp_warnings INTERFACE)
target_compile_options(tamp_warnings INTERFACE
  -Wall -Wextra -Wshadow -Wno-missing-field-initializers -Wno-invalid-offsetof
  $<$<BOOL:${TAMP_WARNINGS_AS_ERRORS}>:-Werror>)

# USES: layers that this one's users see too. HIDES: layers that they do not. LINKS: outside libraries.
function(tamp_layer name)
  cmake_parse_arguments(layer "" "FOLDER;EXCEPT" "USES;HIDES;LINKS" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${layer_FOLDER}/*.cpp)
  if(layer_EXCEPT)
    list(FILTER sources EXCLUDE REGEX "^${layer_EXCEPT}")
  endif()

  set(exported ${PROJECT_BINARY_DIR}/layers/${name})
  cmake_path(GET layer_FOLDER PARENT_PATH parent)
  file(MAKE_DIRECTORY ${exported}/${parent})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${layer_FOLDER} ${exported}/${layer_FOLDER} SYMBOLIC)

  list(TRANSFORM layer_USES PREPEND tamp_)
  list(TRANSFORM layer_HIDES PREPEND tamp_)
  add_library(tamp_${name} STATIC ${sources})
  target_include_directories(tamp_${name} PUBLIC ${exported})
  target_link_libraries(tamp_${name} PUBLIC ${layer_USES} ${layer_LINKS} PRIVATE ${layer_HIDES} tamp_warnings)
endfunction()
