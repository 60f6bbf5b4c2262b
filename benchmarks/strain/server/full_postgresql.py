"""Fills the disk of a PostgreSQL server under an import. server.sh runs this in a mount namespace of its own."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from koine import EXPORT, IMPORT, PROJECT, Node, random_texts, require, succeed, wait_until

DISK = Path(sys.argv[1])
FILLER = DISK / "filler"
MEGABYTE = 1024 * 1024


def leave_free(size: int) -> None:
    subprocess.run(["fallocate", "--length", str(shutil.disk_usage(DISK).free - size), FILLER], check=True)


def import_without_room(node: Node, free: int, count: int) -> None:
    before = (node.must("GET", EXPORT).json, node.history())
    leave_free(free)
    refusal = node.call("POST", IMPORT, random_texts(count, seed=2))
    require(refusal.status == 507, f"The import got {refusal.status}: {refusal.body[:300]!r}")
    require(node.must("GET", "/bundles/shop/en.json").json == before[0], "The bundle changed.")

    FILLER.unlink()
    subprocess.run(["bash", "-c", "restart_postgres immediate"], check=False, stderr=subprocess.DEVNULL)
    wait_until(lambda: node.call("GET", EXPORT).status == 200, "The node's return to its database")
    require((node.must("GET", EXPORT).json, node.history()) == before, "A refused import changed the project.")
    print(f"An import of {count:,} texts with {free // MEGABYTE} MB free: {refusal.status}, {refusal.json['detail']}")


def main() -> None:
    with Node(succeed("token", "create", "--role", "admin")) as node:
        node.must("PUT", PROJECT, {"languages": ["en"]})
        node.must("POST", IMPORT, random_texts(500, seed=1))
        import_without_room(node, free=MEGABYTE, count=5_000)

        # The tables have room for a while, but the write-ahead log has none for its next file of 16 MB.
        import_without_room(node, free=15 * MEGABYTE, count=40_000)
        require("PANIC" in Path(os.environ["postgres_folder"], "log").read_text(), "The write-ahead log did not run out of room.")

        node.must("POST", IMPORT, random_texts(40_000, seed=2))
        require(node.must("GET", EXPORT).json == random_texts(40_000, seed=2), "The second import is not whole.")
        require("   at " not in node.log, f"The node logged a stack trace: {node.log}")
    print("With more room the same import succeeded on the same node")


main()
