#!/usr/bin/env bash
# The README's first command, and the jar alone in another folder.
set -euo pipefail

./comedian reproduce --out "$SCRATCH/reproduce"
[ "$(grep -c ',holds,.*,caught,' "$SCRATCH/reproduce/claims.csv")" = 13 ]
[ "$(wc -l <"$SCRATCH/reproduce/findings.txt")" = 7 ]

mkdir "$SCRATCH/jar alone"
cp harness/target/comedian.jar "$SCRATCH/jar alone"
(cd "$SCRATCH/jar alone" && java -jar comedian.jar run quick --out "$SCRATCH/quick")
[ -s "$SCRATCH/quick/figures/time-vs-epsilon.png" ]
