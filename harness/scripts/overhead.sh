#!/usr/bin/env bash
# Measures what the harness adds to a run, against starting a JVM, and the time of a study against
# that of one a tenth its size, reports included. Usage: overhead.sh [RUNS], by default 10000.
set -euo pipefail
export LC_ALL=C
comedian=$(dirname "${BASH_SOURCE[0]}")/../../comedian
runs=${1:-10000}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

seconds() {
  local TIMEFORMAT=%R
  { time "$@" >"$scratch/log" 2>&1; } 2>&1 || { cat "$scratch/log" >&2; return 1; }
}

start_jvms() { for _ in {1..20}; do java -version; done; }

# Ten tiny runs on each instance.
study() {
  cat >"$scratch/$1.toml" <<STUDY
repetitions = $(($1 / 10))

[[instances]]
family = "euclidean"
facilities = 10
close = 2

[[solvers]]
name = ["greedy", "enumeration"]

[[solvers]]
name = "local-search"
start = ["greedy", "random"]
restarts = [0, 1, 2, 3]
STUDY
  "$comedian" run "$scratch/$1.toml" --out "$scratch/$1"
}

"$comedian" --version
jvms=$(seconds start_jvms)
small=$(seconds study "$runs")
large=$(seconds study $((10 * runs)))
awk -v jvms="$jvms" -v small="$small" -v large="$large" -v runs="$runs" 'BEGIN {
  jvm = jvms / 20
  run = (large - small) / (9 * runs)
  printf "starting a JVM: %.1f ms\n", 1000 * jvm
  printf "one more run, all included: %.3f ms, which is %.3f of that (target: at most 0.1)\n", 1000 * run, run / jvm
  printf "%d runs: %.1f s; %d runs: %.1f s, which is %.1f times as long (target: at most 12)\n", runs, small, 10 * runs, large, large / small
}'
