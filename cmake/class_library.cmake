# Builds the Java sources of lib/ into a target as tamp::embed::classLibrary(), sorted by path. The assembler reads
# the files itself, so a change to the library costs no C++ compilation to speak of.
function(tamp_embed_class_library target)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/lib lib/*.java lib/*.tj)
  list(SORT files)
  set(index 0)
  foreach(file IN LISTS files)
    set(symbol tamp_library_${index})
    string(APPEND includes "${symbol}: .incbin \"${PROJECT_SOURCE_DIR}/lib/${file}\"\n${symbol}_end:\n")
    string(APPEND symbols "extern \"C\" const char ${symbol}[], ${symbol}_end[];\n")
    string(APPEND entries "      {\"${file}\", {${symbol}, ${symbol}_end}},\n")
    math(EXPR index "${index} + 1")
  endforeach()

  set(generated ${PROJECT_BINARY_DIR}/class_library.cpp)
  configure_file(${PROJECT_SOURCE_DIR}/cmake/class_library.cpp.in ${generated} @ONLY)
  list(TRANSFORM files PREPEND ${PROJECT_SOURCE_DIR}/lib/)
  # A compiler cache cannot see through .incbin, so the contents' digest goes into a header that it can see.
  set(digest ${PROJECT_BINARY_DIR}/class_library_digest.h)
  add_custom_command(OUTPUT ${digest} DEPENDS ${files} COMMENT "Digesting the class library"
    COMMAND ${CMAKE_COMMAND} -DLIBRARY=${PROJECT_SOURCE_DIR}/lib -DOUTPUT=${digest}
            -P ${PROJECT_SOURCE_DIR}/cmake/digest_library.cmake)
  target_sources(${target} PRIVATE ${generated} ${digest})
endfunction()
