#!/usr/bin/env bash
# The README's examples print what it says they print.
set -euo pipefail

sed -n '/^```java$/,/^```$/{/^```/d;p}' README.md >"$SCRATCH/Example.java"
printed=$(java -cp core/target/classes "$SCRATCH/Example.java")
grep -qF "// prints $printed" README.md

./comedian solve examples/libraries.csv --clients examples/districts.csv --close 4 --map "$SCRATCH/map.png" \
  >"$SCRATCH/answer.txt"
if grep -v '^Solver' "$SCRATCH/answer.txt" | grep -vxFf README.md; then
  echo "the README lacks the lines above" >&2
  exit 1
fi
