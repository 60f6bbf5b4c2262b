"""Exceeds each stated limit, and expects a refusal that names it. Usage: file_limits.py KOINE EMPTY-FOLDER"""

import json
import os
import resource
import struct
import subprocess
import sys
import threading
from collections.abc import Iterator
from pathlib import Path

MB = 1024 * 1024
HEAP_CAP = 1024 * MB
CPU_CAP_SECONDS = 10
WAIT_CAP_SECONDS = 120

# Nearly as much as the limit on file size lets through, so that the other limits are what refuses.
HUGE = 99 * MB

XLIFF = '<xliff version="1.2"><file><body><trans-unit id="a"><source>', "</source></trans-unit></body></file></xliff>"
RESX = '<root><data name="a"><value>', "</value></data></root>"

# The limit, the file's name, what it starts with, what fills it, what it ends with, and words of the refusal.
FILES = [
    ("text", "de.po", 'msgid "a"\nmsgstr "', "x", '"\n', "longer than the limit"),
    ("text", "lines.de.po", 'msgid "a"\nmsgstr ""\n', '"some words"\n', "", "longer than the limit"),
    ("text", "de.json", '{"a": "', "x", '"}', "longer than the limit"),
    ("text", "de.yml", "a: ", "x", "\n", "longer than the limit"),
    ("text", "de.csv", "key,de\na,", "x", "\n", "longer than the limit"),
    ("text", "de.resx", RESX[0], "x", RESX[1], "longer than the limit"),
    ("text", "de.xlf", XLIFF[0], "x", XLIFF[1], "longer than the limit"),
    ("text", "codes.de.xlf", XLIFF[0], '<x id="1"/>', XLIFF[1], "longer than the limit"),
    ("text", "de.js", 'export default {"a": "', "x", '"};', "longer than the limit"),
    ("nesting", "de.json", "", "[", "", "deeper than the limit"),
    ("nesting", "de.yml", "", "[", "", "deeper than the limit"),
    ("nesting", "block.de.yml", "", "- ", "", "deeper than the limit"),
    ("nesting", "de.resx", "<root>", "<a>", "", "deeper than the limit"),
    ("nesting", "de.xlf", "<xliff><file><body>", "<group>", "", "deeper than the limit"),
    ("nesting", "de.js", "export default ", '{"a":', "", "deeper than the limit"),
    ("nesting", "de.ts", "export default ", "{a:", "", "nests more than"),
]

Case = tuple[str, str, list[str], int, str]


def write_filled(name: str, start: bytes, filling: bytes, end: bytes) -> None:
    piece = filling * (MB // len(filling))
    with open(name, "wb") as file:
        file.writelines([start, *[piece] * (HUGE // MB), end])


def cases() -> Iterator[Case]:
    """Writes each input, and yields its limit, its label, the arguments, the exit status and the words to expect."""
    with open("large.de.po", "wb") as file:
        file.truncate(10 * 1024 * MB)
    yield "file size", "10 GB on disk", ["stats", "large.de.po"], 2, "larger than the limit"
    yield "file size", "a stream without end", ["stats", "/dev/zero", "--from", "json"], 2, "larger than the limit"
    os.remove("large.de.po")

    for limit, name, start, filling, end, words in FILES:
        write_filled(name, start.encode(), filling.encode(), end.encode())
        yield limit, name, ["stats", name], 2, words
        os.remove(name)

    write_filled("de.mo", struct.pack("<11I", 0x950412DE, 0, 1, 28, 36, 0, 44, 1, 44, HUGE, 46) + b"a\0", b"x", b"\0")
    yield "text", "de.mo", ["stats", "de.mo"], 2, "longer than the limit"
    os.remove("de.mo")

    levels = "".join(f"a{level + 1}: &a{level + 1} [{', '.join([f'*a{level}'] * 10)}]\n" for level in range(12))
    Path("de.yml").write_text("a0: &a0 x\n" + levels)
    yield "expansion", "10¹² YAML aliases", ["stats", "de.yml"], 2, "aliases expand"

    entities = "".join(f'<!ENTITY a{level + 1} "{f"&a{level};" * 10}">' for level in range(12))
    Path("de.resx").write_text(f'<!DOCTYPE root [<!ENTITY a0 "x">{entities}]>{RESX[0]}&a12;{RESX[1]}')
    yield "expansion", "10¹² XML entities", ["stats", "de.resx"], 2, "undeclared entity"

    Path("en.json").write_text(json.dumps({"a": "{n, plural, other {" * 50_000}))
    yield "nesting", "an ICU message", ["check", "en.json"], 1, "nested more than 64"

    Path("en.json").write_text(json.dumps({f"{'a' * 40}!{number}": "a" * 40 + "!" for number in range(1000)}))
    for label, check in [("`forbidden`", {"forbidden": [{"pattern": "^(a+)+\\1$"}]}), ("`keyPattern`", {"keyPattern": "(a+)+\\1"})]:
        Path("koine.json").write_text(json.dumps({"check": check}))
        yield "pattern", f"{label} on 1,000 texts", ["check", "en.json"], 1, "took too long"


def cap_cpu() -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_CAP_SECONDS, CPU_CAP_SECONDS))


def run(command: list[str]) -> tuple[int, str, float, int]:
    """The exit status, the output, the CPU seconds and the peak memory in MB."""
    with open("output.txt", "wb") as output:
        environment = os.environ | {"DOTNET_GCHeapHardLimit": hex(HEAP_CAP)}
        process = subprocess.Popen(command, stdout=output, stderr=output, env=environment, preexec_fn=cap_cpu)
    deadline = threading.Timer(WAIT_CAP_SECONDS, process.kill)
    deadline.start()
    _, status, usage = os.wait4(process.pid, 0)
    deadline.cancel()
    return os.waitstatus_to_exitcode(status), Path("output.txt").read_text(), usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024


def main(koine: str, folder: str) -> int:
    os.chdir(folder)
    failures = 0
    print("| Limit | Input | CPU seconds | Peak MB | Refused |\n| --- | --- | --- | --- | --- |")
    for limit, label, arguments, expected_status, words in cases():
        status, output, seconds, megabytes = run([koine, *arguments])
        is_refused = status == expected_status and words in output
        failures += not is_refused
        verdict = "yes" if is_refused else f"NO: status {status}, {output[:150]!r}"
        print(f"| {limit} | {label} | {seconds:.1f} | {megabytes} | {verdict} |", flush=True)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
