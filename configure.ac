dnl After a change here, run autoconf and commit the new configure.
AC_PREREQ([2.69])
AC_INIT([horo], [0.1.0])
AC_CONFIG_SRCDIR([src/core/status.h])

: "${CFLAGS=-O2 -g}"
AC_PROG_CC
AC_PATH_TOOL([PKG_CONFIG], [pkg-config], [false])
AC_ARG_VAR([LUA_CFLAGS], [compiler flags for Lua 5.4, if it is not found])
AC_ARG_VAR([LUA_LIBS], [linker flags for Lua 5.4, if it is not found])

dnl HORO_MISSING(what, Debian package, Fedora package): all are reported together at the end.
missing=
AC_DEFUN([HORO_MISSING], [missing="$missing
  $1: install $2 (Debian, Ubuntu) or $3 (Fedora)"])

dnl Some distributions ship another Lua under the plain name, so each candidate must build a program.
horo_try_lua() {
  saved_CPPFLAGS=$CPPFLAGS saved_LIBS=$LIBS
  CPPFLAGS="$CPPFLAGS $1" LIBS="$2 -lm $LIBS"
  AC_LINK_IFELSE([AC_LANG_PROGRAM([[
#include <lauxlib.h>
#if LUA_VERSION_NUM != 504
#error not Lua 5.4
#endif]], [[return lua_newuserdatauv(luaL_newstate(), 1, 1) == 0;]])],
    [LUA_CFLAGS=$1 LUA_LIBS=$2 found_lua=yes])
  CPPFLAGS=$saved_CPPFLAGS LIBS=$saved_LIBS
  test "$found_lua" = yes
}
AC_MSG_CHECKING([for Lua 5.4])
found_lua=no
if test -n "$LUA_CFLAGS$LUA_LIBS"; then
  horo_try_lua "$LUA_CFLAGS" "$LUA_LIBS"
else
  for name in lua5.4 lua-5.4 lua54 lua; do
    "$PKG_CONFIG" --exists $name 2>/dev/null &&
      horo_try_lua "$("$PKG_CONFIG" --cflags $name)" "$("$PKG_CONFIG" --libs $name)" && break
    horo_try_lua "-I/usr/include/$name -I/usr/local/include/$name" "-l$name" && break
  done
fi
AC_MSG_RESULT([$found_lua])
test $found_lua = yes || HORO_MISSING([Lua 5.4], [liblua5.4-dev], [lua-devel])

dnl HORO_LIBRARY(header, function, library, what, Debian package, Fedora package)
AC_DEFUN([HORO_LIBRARY], [
  found=no
  AC_CHECK_HEADER([$1], [AC_SEARCH_LIBS([$2], [$3], [found=yes])])
  test $found = yes || HORO_MISSING([$4], [$5], [$6])])
HORO_LIBRARY([math.h], [asinh], [m], [the maths library], [libc6-dev], [glibc-devel])
HORO_LIBRARY([iconv.h], [iconv_open], [iconv], [iconv], [libc6-dev], [glibc-devel])
HORO_LIBRARY([zlib.h], [gzfwrite], [z], [zlib], [zlib1g-dev], [zlib-devel])
HORO_LIBRARY([expat.h], [XML_SetBillionLaughsAttackProtectionActivationThreshold], [expat],
  [expat 2.4], [libexpat1-dev], [expat-devel])
HORO_LIBRARY([jansson.h], [json_object_getn], [jansson], [jansson 2.14], [libjansson-dev], [jansson-devel])
HORO_LIBRARY([gmp.h], [__gmpq_init], [gmp], [GMP], [libgmp-dev], [gmp-devel])
HORO_LIBRARY([mpfr.h], [mpfr_fmma], [mpfr], [MPFR 4], [libmpfr-dev], [mpfr-devel])
HORO_LIBRARY([histedit.h], [el_init], [edit], [libedit], [libedit-dev], [libedit-devel])
HORO_LIBRARY([dlfcn.h], [dlopen], [dl], [dlopen], [libc6-dev], [glibc-devel])

AC_ARG_WITH([graphviz], [AS_HELP_STRING([--without-graphviz], [do not read DOT files])])
AS_IF([test "$with_graphviz" != no], [
  AC_CHECK_HEADER([graphviz/cgraph.h],
    [AC_SEARCH_LIBS([agread], [cgraph], [FEATURES="$FEATURES -DHORO_HAS_CGRAPH"])],
    [AC_MSG_WARN([reading DOT needs libgraphviz-dev (Debian, Ubuntu) or graphviz-devel (Fedora)])])])
AC_SUBST([FEATURES])

AC_OPENMP
test -n "$OPENMP_CFLAGS" || HORO_MISSING([OpenMP], [gcc or libomp-dev], [gcc or libomp-devel])

AC_ARG_WITH([mpi], [AS_HELP_STRING([--without-mpi], [leave out the plug-in for running under mpirun])])
AC_ARG_VAR([MPI_CFLAGS], [compiler flags for MPI, if it is not found])
AC_ARG_VAR([MPI_LIBS], [linker flags for MPI, if it is not found])
AC_MSG_CHECKING([for MPI])
found_mpi=no
if test "$with_mpi" != no; then
  for name in ompi-c mpi-c mpich; do
    test -z "$MPI_CFLAGS$MPI_LIBS" && "$PKG_CONFIG" --exists $name 2>/dev/null &&
      MPI_CFLAGS=$("$PKG_CONFIG" --cflags $name) MPI_LIBS=$("$PKG_CONFIG" --libs $name)
  done
  saved_CPPFLAGS=$CPPFLAGS saved_LIBS=$LIBS
  CPPFLAGS="$CPPFLAGS $MPI_CFLAGS" LIBS="$MPI_LIBS $LIBS"
  AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <mpi.h>]], [[return MPI_Finalize();]])], [found_mpi=yes])
  CPPFLAGS=$saved_CPPFLAGS LIBS=$saved_LIBS
fi
AC_MSG_RESULT([$found_mpi])
AC_SUBST([found_mpi])
test "$with_mpi,$found_mpi" != yes,no || HORO_MISSING([MPI], [libopenmpi-dev], [openmpi-devel])

AC_MSG_CHECKING([which SIMD paths to build])
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[
#ifndef __x86_64__
#error another processor
#endif]])], [SIMD_PATHS="scalar avx2 avx512"], [SIMD_PATHS=scalar])
AC_MSG_RESULT([$SIMD_PATHS])
AC_SUBST([SIMD_PATHS])

AC_ARG_ENABLE([sanitizers],
  [AS_HELP_STRING([--enable-sanitizers], [build with AddressSanitizer and UBSan])])
if test "$enable_sanitizers" = yes; then
  SANITIZER_FLAGS="-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all"
fi
AC_SUBST([SANITIZER_FLAGS])

test -z "$missing" || AC_MSG_ERROR([horo needs more than this machine has:$missing
On Debian and Ubuntu, ./quickstart installs them.])

AC_CHECK_PROG([found_gnuplot], [gnuplot], [yes], [no])
test $found_gnuplot = yes ||
  AC_MSG_WARN([figures need gnuplot: install gnuplot-nox (Debian, Ubuntu) or gnuplot (Fedora)])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
