# How both Unix launchers start Java. They set $java, $jar and $classes, and then source this file.

# Writes the class-data archive, which spares each start the loading of some 1,500 classes. The
# empty file keeps later runs from trying again where Java cannot make one.
archive_classes() {
  rm -f "$classes"
  : >"$classes" || return
  "$java" -XX:DumpLoadedClassList="$classes.$$.list" -cp "$jar" dev.oledemu.cli.WarmUp &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$classes.$$.list" \
      -XX:SharedArchiveFile="$classes.$$" -cp "$jar" &&
    mv -f "$classes.$$" "$classes"
  rm -f "$classes.$$" "$classes.$$.list"
} </dev/null >/dev/null 2>&1

# In the C locale Java cannot open a file whose name has an accent, so such a name switches it.
spell_names() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) ;; *) return 0 ;; esac
  case "$PWD $jar $*" in *[!\ -~]*) export LC_ALL=C.UTF-8 ;; esac
}

# A run is short, so the flags favour a quick start: few page faults, and compilations that are
# small enough to finish in time to be of use. Java ignores an archive that does not fit it.
launch() {
  spell_names "$@"
  terminals=
  [ -t 1 ] && terminals=out
  [ -t 2 ] && terminals=$terminals,err
  set -- -cp "$jar" dev.oledemu.cli.Main "$@"
  [ -s "$classes" ] && set -- -XX:SharedArchiveFile="$classes" "$@"
  case "$JAVA_OPTS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS" in
    *-XX:+Use*GC*) ;;
    *) set -- -XX:+UseSerialGC "$@" ;;
  esac
  # JAVA_OPTS is split into words on purpose, but its stars are not file patterns.
  set -f
  exec "$java" -XX:+IgnoreUnrecognizedVMOptions -Xlog:disable -XX:-UsePerfData \
    -XX:+UseTransparentHugePages -XX:FreqInlineSize=60 \
    -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 \
    -Doledemu.terminals="$terminals" $JAVA_OPTS "$@"
}
