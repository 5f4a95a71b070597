# Script: writes a digest of every file under LIBRARY to the header OUTPUT.
file(GLOB_RECURSE files ${LIBRARY}/*)
foreach(file IN LISTS files)
  file(SHA1 ${file} digest)
  string(APPEND digests ${digest})
endforeach()
string(SHA1 digest "${digests}")
file(WRITE ${OUTPUT} "[[maybe_unused]] constexpr char kClassLibraryDigest[] = \"${digest}\";\n")
