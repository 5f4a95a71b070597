# Builds the sources of bench/workloads into a target as tamp::cli::bench::workloadFiles().
function(tamp_embed_workloads target)
  file(GLOB files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} bench/workloads/*.tj)
  foreach(file IN LISTS files)
    file(READ ${PROJECT_SOURCE_DIR}/${file} text)
    string(APPEND entries "      {\"${file}\", R\"workload(${text})workload\"},\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  endforeach()

  set(generated ${PROJECT_BINARY_DIR}/workloads.cpp)
  configure_file(${PROJECT_SOURCE_DIR}/cmake/workloads.cpp.in ${generated} @ONLY)
  target_sources(${target} PRIVATE ${generated})
endfunction()
