#!/usr/bin/python3
"""Count the changed messages that a merge gave their own earlier translation, marked fuzzy.

Usage: score_merge.py OLD.po MERGED.po
"""

import sys

import polib

old = polib.pofile(sys.argv[1])
changed = [entry for entry in polib.pofile(sys.argv[2]) if entry.comment.startswith("was ") and not entry.obsolete]
right = sum(entry.fuzzy and entry.msgstr == old[int(entry.comment.split()[1])].msgstr for entry in changed)
unmatched = sum(not entry.msgstr for entry in changed)
print(f"{right} of {len(changed)} right, {len(changed) - right - unmatched} wrong, {unmatched} without a match")
