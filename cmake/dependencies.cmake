# What the library links with. The installed package finds them through this file too.
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(asmjit REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(tamp_boehm REQUIRED QUIET IMPORTED_TARGET bdw-gc)
pkg_check_modules(tamp_utf8proc REQUIRED QUIET IMPORTED_TARGET libutf8proc)
pkg_check_modules(tamp_pcre2 REQUIRED QUIET IMPORTED_TARGET libpcre2-16)
