"""Fills a small disk under an import, a backup and a restore. server.sh runs this in a mount namespace of its own."""

import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

from koine import EXPORT, IMPORT, PROJECT, Node, random_texts, require, run, succeed

WORK = Path(sys.argv[1])
TOKEN = {"grants": [{"role": "reader"}]}


def make_disk(name: str, size: str) -> Path:
    (WORK / name).mkdir()
    subprocess.run(["mount", "-t", "tmpfs", "-o", f"size={size}", "tmpfs", WORK / name], check=True)
    return WORK / name


def resize(disk: Path, size: str) -> None:
    subprocess.run(["mount", "-o", f"remount,size={size}", disk], check=True)


def require_refusal(result: subprocess.CompletedProcess[str], what: str) -> None:
    is_clear = result.returncode == 2 and "full" in result.stderr and result.stderr.count("\n") == 1
    require(is_clear, f"{what} ended with {result.returncode}: {result.stderr}")
    print(f"{what}: status 2, {result.stderr.strip().replace(str(WORK), '')}")


def fill_with_import(node: Node, disk: Path) -> None:
    node.must("PUT", PROJECT, {"languages": ["en"]})
    node.must("POST", IMPORT, random_texts(500, seed=1))
    before = (node.must("GET", EXPORT).json, node.history())
    free = shutil.disk_usage(disk).free

    refusal = node.call("POST", IMPORT, random_texts(20_000, seed=2))
    require(refusal.status == 507 and b"disk is full" in refusal.body, f"The import got {refusal.status}: {refusal.body[:300]!r}")
    require((node.must("GET", EXPORT).json, node.history()) == before, "A refused import changed the project.")
    require(shutil.disk_usage(disk).free >= free - 256 * 1024, "A refused import left the disk full.")
    node.must("POST", IMPORT, {"after": "the refusal"})
    node.must("POST", "/api/v1/tokens", TOKEN)
    print(f"An import larger than the disk: 507, {refusal.json['detail']}")


def fill_with_another_file(node: Node, disk: Path, data: str) -> None:
    subprocess.run(["dd", "if=/dev/zero", f"of={disk / 'filler'}", "bs=4k"], stderr=subprocess.DEVNULL, check=False)
    require(shutil.disk_usage(disk).free == 0, "The disk did not fill.")
    before = node.must("GET", EXPORT).json
    statuses = [node.call("POST", IMPORT, {"lost": "no room"}).status, node.call("POST", "/api/v1/tokens", TOKEN).status]
    require(statuses == [507, 507], f"Writes to a disk without a free byte got {statuses}.")
    require(node.must("GET", "/bundles/shop/en.json").json == before, "The bundle changed.")
    succeed("backup", str(WORK / "rescue.zip"), "--data", data)

    node.kill()
    (disk / "filler").unlink()
    node.start()
    require(node.must("GET", EXPORT).json == before, "The texts changed across a kill on a full disk.")
    print("A disk without a free byte: writes got 507; bundles, exports and a backup to another disk worked; kill -9 lost nothing")


def fill_with_backup(node: Node, data: str) -> None:
    disk = make_disk("backups", "1m")
    backup = disk / "nightly.zip"
    succeed("backup", str(backup), "--data", data)
    earlier = backup.read_bytes()
    node.must("POST", IMPORT, random_texts(20_000, seed=2))

    require_refusal(run("backup", str(backup), "--data", data), "A backup larger than its disk")
    require(backup.read_bytes() == earlier and os.listdir(disk) == [backup.name], "A failed backup left its folder changed.")


def fill_with_restore(node: Node, data: str) -> None:
    disk = make_disk("restored", "2m")
    backup, target = str(WORK / "whole.zip"), str(disk / "data")
    succeed("backup", backup, "--data", data)

    require_refusal(run("restore", backup, "--data", target), "A restore larger than its disk")
    resize(disk, "96m")
    succeed("restore", backup, "--data", target)
    with Node(node.token, "--data", target) as restored:
        require(restored.must("GET", EXPORT).json == node.must("GET", EXPORT).json, "The second restore is not whole.")


def main() -> None:
    disk = make_disk("data", "6m")
    data = str(disk / "data")
    with Node(succeed("token", "create", "--role", "admin", "--data", data), "--data", data) as node:
        fill_with_import(node, disk)
        fill_with_another_file(node, disk, data)
        resize(disk, "96m")
        fill_with_backup(node, data)
        fill_with_restore(node, data)
        require("   at " not in node.log, f"The node logged a stack trace: {node.log}")

    for name in ("strings.db", "accounts.db"):
        with closing(sqlite3.connect(f"{data}/{name}")) as database:
            require(database.execute("PRAGMA integrity_check").fetchall() == [("ok",)], f"{name} is damaged.")
    print("With more room the same import and restore succeeded, and SQLite finds both files intact")


main()
