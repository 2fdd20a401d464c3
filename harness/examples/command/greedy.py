"""An example of an external solver: closes the cheapest facility, again and again.

Usage: greedy.py INSTANCE CLOSE KEEP
It takes Euclidean points, graphs and tables, without capacities.
"""
import heapq
import json
import math
import sys


def shortest_paths(arcs_from, source):
    reached, queue = {}, [(0, source)]
    while queue:
        distance, vertex = heapq.heappop(queue)
        if vertex not in reached:
            reached[vertex] = distance
            for head, length in arcs_from[vertex]:
                heapq.heappush(queue, (distance + length, head))
    return reached


def distances(instance):
    """A row for each client and a column for each facility."""
    if instance["kind"] == "table":
        rows = [[math.inf] * instance["facilities"] for _ in range(instance["clients"])]
        for client, facility, distance in instance["pairs"]:
            rows[client][facility] = distance
        return rows
    if instance["kind"] == "graph":
        arcs_from = [[] for _ in range(instance["vertices"])]
        for tail, head, length in instance["arcs"]:
            arcs_from[tail].append((head, length))
        searches = (shortest_paths(arcs_from, vertex) for vertex in instance["client_vertices"])
        sites = instance["facility_vertices"]
        return [[reached.get(site, math.inf) for site in sites] for reached in searches]
    if (instance["geometry"], instance["rounding"]) != ("euclidean", "none"):
        sys.exit("this example knows no other geometry than the plain Euclidean one")
    sites = instance["facility_points"]
    homes = instance.get("client_points", sites)
    return [[math.dist(home, site) for site in sites] for home in homes]


def main(path, close, keep):
    with open(path, encoding="utf-8") as file:
        instance = json.load(file)
    if "capacities" in instance:
        sys.exit("this example knows no capacities")
    ids, kept = instance["facility_ids"], json.loads(keep)
    clients = [(w, row) for w, row in zip(instance["weights"], distances(instance)) if w > 0]
    still_open, closed = list(range(len(ids))), []

    def cost_without(facility):
        return sum(w * min(row[f] for f in still_open if f != facility) for w, row in clients)

    for _ in range(int(close)):
        cheapest = min((f for f in still_open if ids[f] not in kept), key=cost_without)
        if cost_without(cheapest) == math.inf:
            return None
        still_open.remove(cheapest)
        closed.append(ids[cheapest])
    return closed


if __name__ == "__main__":
    print(json.dumps({"closed": main(*sys.argv[1:])}))
