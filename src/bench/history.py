"""Writes a git fast-import stream of made-up commits, most of them conventional, with a tag on every 25th."""
import random
import sys

WORDS = "add the retry to parser cache a config file when hook is empty and handle timeout for staged paths".split()
TYPES = ["feat", "fix", "fix", "docs", "chore", "chore(deps)", "fix(core)", "refactor", "test", "perf(api)"]
rng = random.Random(1)


def words(most: int) -> str:
    return " ".join(rng.choices(WORDS, k=rng.randint(3, most)))


for n in range(int(sys.argv[1]) + 1):
    message = words(8).capitalize() if rng.random() < 0.2 else f"{rng.choice(TYPES)}: {words(8)} (#{n})"
    if rng.random() < 0.35:
        message += "\n\n" + "\n".join(words(12) for _ in range(rng.randint(1, 6))) + f"\n\nCloses #{n + 1}"
    print(f"commit refs/heads/main\nmark :{n + 1}\ncommitter Bench <bench@example.com> {1_600_000_000 + n * 600} +0000")
    print(f"data {len(message) + 1}\n{message}\n")
    if n and n % 25 == 0:
        print(f"reset refs/tags/v1.{n // 25}.0\nfrom :{n + 1}\n")
