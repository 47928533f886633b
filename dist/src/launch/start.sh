# shellcheck shell=sh
# How Java is started, from a checkout and from the zip alike. Both scripts named fatarc read this file.

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || {
  echo "fatarc: found no ${JAVA_HOME:+$JAVA_HOME/bin/}java. Install a JDK, 17 or later, or point JAVA_HOME at one" >&2
  exit 1
}

# In an ASCII locale Java cannot open a file with any other letter in its name.
if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
  export LC_ALL=C.UTF-8
fi

# start THIS_FOLDER HOST_JAR ARCHIVE_FOLDER ARGUMENT...
start() {
  options=$1/java.options
  jar=$2

  # A class archive fits one JDK, and one version and location of the jars.
  archive=$(ls -lLin -- "$java" "$jar")
  archive=$(echo "$archive" | cksum)
  archive=$3/${archive%% *}.jsa
  if [ ! -f "$archive" ] && mkdir -p -- "$3" 2>/dev/null && [ -w "$3" ]; then
    "$java" -XX:TieredStopAtLevel=1 -cp "$jar" org.fatarc.host.internal.launch.ClassArchive "$jar" "$archive" \
      </dev/null >/dev/null 2>&1 || :
  fi
  shift 3

  terminal=false
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
    terminal=true
  fi

  # Java refuses to start with two collectors. Garbage is collected early, so that the same memory serves again.
  case " ${FATARC_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} " in
    *" -XX:+Use"*"GC "*) collector= ;;
    *) collector='-XX:+UseParallelGC -XX:MaxNewSize=64m' ;;
  esac
  # Touching new memory in small pages is slow.
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -n "$collector" ] && [ -r $pages ] && read -r pages <$pages && [ "$pages" = 'always [madvise] never' ]; then
    collector="$collector -XX:+UseTransparentHugePages"
  fi

  # What runs once in a job runs often in a batch, and is worth compiling early. A single command would only start later.
  eager=
  if [ "${1:-}" = batch ]; then
    eager='-XX:Tier3InvocationThreshold=30 -XX:Tier3MinInvocationThreshold=15 -XX:Tier0InvokeNotifyFreqLog=4'
  fi

  # shellcheck disable=SC2086 # These are lists of words.
  set -- $collector $eager -Dfatarc.terminal=$terminal ${FATARC_OPTS:-} -jar "$jar" "$@"
  if [ -s "$archive" ]; then
    set -- "-XX:SharedArchiveFile=$archive" "$@"
  fi
  # The options keep Java's own warnings out of the JSON, and Java 24 from warning of JOGL's use of Unsafe.
  # The rest make the compiler finish sooner: see docs/performance.md.
  exec "$java" "@$options" "$@"
}
