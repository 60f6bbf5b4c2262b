"""Usage: compare_keys.py THEIRS OURS. Fails unless two templates, POT or JSON, hold the same messages."""

import json
import re
import subprocess
import sys


def flatten(value: object, path: str = "") -> set[str]:
    if isinstance(value, dict):
        return {leaf for name, child in value.items() for leaf in flatten(child, f"{path}.{name}")}
    return {f"{path}={value}"}


def messages(path: str) -> set[str]:
    if path.endswith(".json"):
        with open(path, encoding="utf-8") as file:
            return flatten(json.load(file))

    text = subprocess.run(["msgcat", "--no-wrap", path], capture_output=True, check=True, encoding="utf-8").stdout
    entries = [re.sub(r"^(#|msgstr).*\n?", "", entry, flags=re.MULTILINE) for entry in text.split("\n\n")]
    return set(entries[1:])


theirs, ours = messages(sys.argv[1]), messages(sys.argv[2])
print(f"{len(theirs & ours)} messages in both, {len(theirs - ours)} only in theirs, {len(ours - theirs)} only in ours")
for message in sorted(theirs ^ ours)[:5]:
    print(f"  {message!r}")
sys.exit(theirs != ours or not ours)
