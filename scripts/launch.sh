# Starts the product. Sourced by ./psml and by the packages' bin/psml, which set:
#   java     the java command          jars    the folder of the product's jars
#   options  the file java.options     cache   a folder for class-data archives
#
# An archive holds the classes that a start loads, ready for use. It only saves time, so every
# failure to make or use one is passed over.
# shellcheck shell=bash disable=SC2154

# Java takes the encoding of file names from the locale, and the C locale has no accents.
if [[ $OSTYPE = linux* && $(locale charmap 2>&1) != UTF-8 ]]; then
  export LC_ALL=C.UTF-8
fi

# Git Bash turns paths into Windows' own, but not one that ends in * or follows an @ or an =.
if command -v cygpath >/dev/null; then
  jars=$(cygpath -m "$jars")
  options=$(cygpath -m "$options")
  cache=$(cygpath -m "$cache")
fi

# opens_window ARGUMENT...: whether a command line opens the studio.
opens_window() {
  case ${1:-} in
    run | check | profile | sweep | simulate | statics | routes | optimize | fit | -*) return 1 ;;
  esac
}

# On Linux, Java ignores the priorities of threads unless it is told otherwise. Only root may raise
# them. The studio only lowers some: that of Java's compilers, which would take a core from every
# edit of the first minutes, and those of the threads that trace the picture.
window_options=()
window_options+=(-XX:ThreadPriorityPolicy=1)
window_options+=(-XX:CompilerThreadPriority=10)
window_options+=(-XX:JavaPriority4_To_OSPriority=7)
window_options+=(-XX:JavaPriority1_To_OSPriority=10)

# record_classes LIST MODEL FOLDER: lists the classes that a trial run of a model loads.
record_classes() {
  "$java" @"$options" -XX:DumpLoadedClassList="$1" -cp "$jars/*" org.psml.app.Main \
    run "$2" -o "$3/trial.obj" -o "$3/trial.csv"
}

# make_archive LIST NAME: makes NAME.jsa in the cache, unless that has been tried.
make_archive() (
  set -o noclobber
  : >"$cache/$2.tried" || exit 0
  unset JAVA_TOOL_OPTIONS
  nice "$java" @"$options" -Xshare:dump -XX:SharedClassListFile="$1" \
    -XX:SharedArchiveFile="$cache/$2.part" -cp "$jars/*" && mv -f "$cache/$2.part" "$cache/$2.jsa"
  exit 0
) </dev/null >/dev/null 2>&1

# launch ARGUMENT...: the studio's first start lists its classes, and the second archives them.
launch() {
  local archive=$cache/commands.jsa flags=()
  if opens_window "$@" && [ -w "$cache" ]; then
    if [ -f "$cache/studio.jsa" ]; then
      archive=$cache/studio.jsa
    elif grep -qs org/psml/ui/viewport "$cache/studio.txt"; then
      make_archive "$cache/studio.txt" studio &
    else
      flags=(-XX:DumpLoadedClassList="$cache/studio.txt")
    fi
  fi
  if opens_window "$@" && [[ $OSTYPE = linux* ]]; then
    flags+=("${window_options[@]}")
  fi
  [ ! -f "$archive" ] || flags+=(-XX:SharedArchiveFile="$archive")
  exec "$java" ${flags[@]+"${flags[@]}"} @"$options" -cp "$jars/*" org.psml.app.Main "$@"
}
