#!/usr/bin/env bash
# branch-and-bound must reach and prove every optimum of the published and speed suites.
set -euo pipefail

if [ -z "${DATA:-}" ]; then
  echo "optima: skipped, as there is no public data"
  exit 0
fi

export JAVA_OPTS=-Xmx4g
python3 - "$PWD/comedian" "$DATA" <<'PYTHON'
import csv, json, math, re, subprocess, sys
from concurrent.futures import ThreadPoolExecutor

comedian, data = sys.argv[1:]
with open(f"{data}/optima.csv", encoding="utf-8", newline="") as table:
    cases = [row for row in csv.DictReader(table) if row["suite"] in ("published", "speed")]
if not cases:
    sys.exit(f"{data}/optima.csv has no published or speed case")
times = {}


def fault(case):
    command = [comedian, "solve", *case["arguments"].split(), "--time-limit", "120s", "--json"]
    run = subprocess.run(command, cwd=data, capture_output=True, encoding="utf-8")
    if run.returncode != 0:
        return f"{case['arguments']}: exit code {run.returncode}: {run.stderr.strip()}"
    answer = json.loads(run.stdout)
    source = re.sub(r"pmed\d+", "pmed*", case["arguments"].split()[0])
    times.setdefault((case["suite"], source), []).append(answer["seconds"])
    seen = {key: answer.get(key) for key in ("status", "guarantee", "cost", "lower_bound")}
    proven = seen["status"] == "ok" and seen["guarantee"] == 1
    optimum = float(case["cost"])
    if proven and all(math.isclose(seen[key], optimum) for key in ("cost", "lower_bound")):
        return None
    return f"{case['arguments']}: the optimum is {optimum}, but the answer is {seen}"


with ThreadPoolExecutor(2) as pool:
    faults = [found for found in pool.map(fault, cases) if found]
for (suite, source), seconds in sorted(times.items()):
    print(f"{suite}, {source}: at most {max(seconds):.2f} s")
print(f"{len(cases) - len(faults)} of {len(cases)} optima reached and proven")
sys.exit("\n".join(faults) or None)
PYTHON
