#!/bin/sh
# Runs a command if the processor has RTM. Otherwise exits with the status that CTest is told means "skipped".
if ! grep -qw rtm /proc/cpuinfo; then
  echo "skipped: this processor has no RTM, or has it disabled"
  exit 77
fi
exec "$@"
