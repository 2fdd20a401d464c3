#!/usr/bin/env bash
# The notebooks are committed with clean output, they execute, and a failing cell is noticed.
# Needs jupyter-nbconvert and jupyter-client.
set -euo pipefail

fail() {
  echo "notebooks: $1" >&2
  exit 1
}

for notebook in notebooks/*.ipynb; do
  grep -q '"image/png"' "$notebook" || fail "$notebook has no picture; run notebooks/execute"
  ! grep -q '"execution_count": null\|"output_type": "error"' "$notebook" ||
    fail "$notebook has a cell that was not run, or failed; run notebooks/execute"
  ! grep -v '"image/png"' "$notebook" | grep -E '/(home|Users|root|tmp|var)/' ||
    fail "$notebook holds a path of the machine it ran on"
  [ "$(wc -c <"$notebook")" -lt 600000 ] || fail "$notebook is over 600 kB; make its pictures smaller"
done

export TMPDIR="$SCRATCH/note books"
mkdir -p "$TMPDIR"
LC_ALL=C notebooks/execute --check

failing=$TMPDIR/failing.ipynb
cat >"$failing" <<'JSON'
{"nbformat": 4, "nbformat_minor": 4,
 "metadata": {"kernelspec": {"name": "comedian", "display_name": "Java (comedian)"}},
 "cells": [{"cell_type": "code", "metadata": {}, "execution_count": null, "outputs": [],
            "source": "throw new IllegalStateException(\"answer \" + 6 * 7);"}]}
JSON
! notebooks/execute --check "$failing" 2>"$TMPDIR/log" || fail "a failing cell went unnoticed"
grep -q 'answer 42' "$TMPDIR/log" || fail "the failing cell was never reached: $(cat "$TMPDIR/log")"
