#!/usr/bin/python3
"""Write old.po and new.pot: a large real catalog, and a later template for it.

Needs Debian's python3-polib, and the German catalogs of postgresql-15, git and coreutils.
Usage: make_catalogs.py FOLDER [COPIES]. In the template every tenth message has one word changed;
its extracted comment holds the old message's position, so near matches can be scored.
With COPIES, each message occurs that often under different prefixes. Those near twins make
near matching harder than it is in a real catalog of that size.
"""

import random
import sys
from pathlib import Path

import polib

folder = Path(sys.argv[1])
copies = int(sys.argv[2]) if len(sys.argv) > 2 else 1
folder.mkdir(parents=True, exist_ok=True)
old, new = polib.POFile(), polib.POFile()
new.metadata = {"Content-Type": "text/plain; charset=UTF-8"}
old.metadata = {**new.metadata, "Language": "de", "Plural-Forms": "nplurals=2; plural=(n != 1);"}
texts: dict[str, str] = {}
for domain in ("postgres-15", "git", "coreutils"):
    for entry in polib.mofile(f"/usr/share/locale/de/LC_MESSAGES/{domain}.mo"):
        if not entry.msgid_plural and entry.msgid.isprintable() and entry.msgstr.isprintable():
            texts.setdefault(entry.msgid, entry.msgstr)

prefixes = [""] + [f"m{copy}:" for copy in range(1, copies)]
pairs = [(prefix + source, prefix + translation) for prefix in prefixes for source, translation in texts.items()]
chance = random.Random(1)
for position, (source, translation) in enumerate(pairs):
    old.append(polib.POEntry(msgid=source, msgstr=translation))
    words = source.split(" ")
    if position % 10 == 0 and len(words) >= 4:
        words[chance.randrange(len(words))] = f"changed{position}"
        new.append(polib.POEntry(msgid=" ".join(words), comment=f"was {position}"))
    else:
        new.append(polib.POEntry(msgid=source))
old.save(str(folder / "old.po"))
new.save(str(folder / "new.pot"))
print(f"{len(old)} messages, {sum(bool(entry.comment) for entry in new)} changed")
