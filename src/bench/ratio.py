"""Prints how one command of a hyperfine run compares with others, by medians, less a baseline if there is one."""
import json
import statistics
import sys
from collections import defaultdict

times, title, ours, baseline, *peers = sys.argv[1:]
seconds = defaultdict(list)
with open(times, encoding="utf-8") as file:
    for row in json.load(file)["results"]:
        seconds[row["command"]] += row["times"]
millis = {name: statistics.median(runs) * 1000 for name, runs in seconds.items()}
base = millis.get(baseline, 0)
print(f"{title}: {ours} {millis[ours] - base:.0f} ms")
for peer in peers:
    print(f"    {(millis[ours] - base) / (millis[peer] - base):5.2f} x {peer} ({millis[peer] - base:.0f} ms)")
