"""Exceeds each stated limit over HTTP, against a node with a capped heap. Each refusal must be quick and name its cause."""

import io
import json
import re
import time
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from koine import PROJECT, Node, require, succeed

MB = 1024 * 1024
HEAP_LIMIT = 512 * MB
SECONDS_LIMIT = 5


@dataclass
class Excess:
    name: str
    path: str
    body: object
    status: int
    cause: str
    method: str = "POST"
    headers: dict[str, str] = field(default_factory=dict)


def importing(format_name: str) -> str:
    return f"{PROJECT}/import?language=en&format={format_name}"


def spaces(megabytes: int) -> Iterator[bytes]:
    return (b" " * MB for _ in range(megabytes))


def swollen_workbook(workbook: bytes) -> bytes:
    """An exported workbook whose first sheet unpacks to more than 1 GB."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as source, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
        sheet = next(name for name in source.namelist() if "worksheets/" in name and name.endswith(".xml"))
        for name in source.namelist():
            with target.open(name, "w") as part:
                part.write(source.read(name))
                for padding in spaces(1025 if name == sheet else 0):
                    part.write(padding)
    return packed.getvalue()


def excesses(node: Node) -> list[Excess]:
    long_text = "a" * (MB + 1)
    deep = 100_000
    entities = "".join(f'<!ENTITY e{level} "{f"&e{level - 1};" * 10}">' for level in range(1, 10))
    swelling_xml = f'<!DOCTYPE root [<!ENTITY e0 "ha">{entities}]><root><data name="a"><value>&e9;</value></data></root>'
    swelling_yaml = "a0: &a0 [ha]\n" + "".join(f"a{level}: &a{level} [{', '.join([f'*a{level - 1}'] * 10)}]\n" for level in range(1, 10))
    workbook = swollen_workbook(node.must("GET", f"{PROJECT}/export?format=xlsx").body)
    announced = {"Content-Length": str(101 * MB)}
    form = {"Content-Type": "application/x-www-form-urlencoded"}
    return [
        Excess("a file of 101 MB", importing("json"), spaces(101), 413, "limit", headers=announced),
        Excess("1 GB in chunks, with no length", importing("json"), spaces(1024), 413, "limit"),
        Excess("a workbook that unpacks to over 1 GB", importing("xlsx"), workbook, 400, "limit"),
        Excess("JSON 65 deep", importing("json"), b'{"a":' * 65 + b'"b"' + b"}" * 65, 400, "64"),
        Excess("JSON 100,000 deep", importing("json"), b'{"a":' * deep + b'"b"' + b"}" * deep, 400, "64"),
        Excess("YAML 100,000 deep", importing("yaml"), b"a: " + b"[" * deep + b"]" * deep, 400, "64"),
        Excess("XML 100,000 deep", importing("resx"), b"<root>" + b"<a>" * deep + b"</a>" * deep + b"</root>", 400, "64"),
        Excess("XML entities that swell to 2 GB", importing("resx"), swelling_xml.encode(), 400, "entit|DTD|DOCTYPE"),
        Excess("YAML aliases that swell to 2 GB", importing("yaml"), swelling_yaml.encode(), 400, "alias"),
        Excess("a text of over 1 MB in a file", importing("json"), {"a": long_text}, 400, "limit"),
        Excess("a text of 50 MB in a file", importing("json"), json.dumps({"a": "a" * 50 * MB}).encode(), 400, "limit"),
        Excess("a text of over 1 MB in an edit", f"{PROJECT}/keys/1/translations/de", {"text": long_text}, 400, "limit", "PUT"),
        Excess("a key of over 1 MB", f"{PROJECT}/keys", {"name": long_text}, 400, "limit"),
        Excess("a key 65 deep", f"{PROJECT}/keys", {"path": ".".join("a" * 65)}, 400, "64"),
        Excess("a JSON request of 17 MB", f"{PROJECT}/keys/batch", spaces(17), 413, "limit"),
        Excess("a report of missing keys of 1 MB", f"{PROJECT}/missing-keys?language=en", spaces(1), 413, "limit"),
        Excess("a new user of 1 MB", "/api/v1/users", spaces(1), 413, "limit"),
        Excess("a user with 501 grants", "/api/v1/users", {"name": "ann", "grants": [{"role": "reader"}] * 501}, 400, "500"),
        Excess("a sign-in form of 1 MB", "/account/sign-in", b"name=" + b"a" * MB, 413, "limit", headers=form),
        Excess("a page of 1,001 keys", f"{PROJECT}/keys?limit=1001", None, 400, "1,?000", "GET"),
    ]


def exhaust_memory(node: Node) -> None:
    """A file within every limit, but with more keys than the heap has room for."""
    file = json.dumps({f"key{number}": f"Text {number}" for number in range(1_500_000)}).encode()
    started = time.monotonic()
    answer = node.call("POST", importing("json"), file)
    require(answer.status == 503 and b"memory" in answer.body, f"A file too large for the heap got {answer.status}: {answer.body[:300]!r}")
    print(f"a file of {len(file) // MB} MB that needs more than the heap: 503 in {(time.monotonic() - started) * 1000:.0f} ms")


def change_limits(token: str) -> None:
    with Node(token, environment={"KOINE_Limits__MaxDepth": "500", "KOINE_Limits__MaxFileSize": "5000"}) as node:
        node.must("POST", importing("json"), b'{"a":' * 500 + b'"deep"' + b"}" * 500)
        require(b"deep" in node.must("GET", "/bundles/shop/en.json").body, "A raised limit let in a text that is not served.")
        require(node.call("POST", importing("json"), {"a": "a" * 5000}).status == 413, "A lowered limit does not hold.")
    print("A raised and a lowered limit both held")


def main() -> None:
    token = succeed("token", "create", "--role", "admin")
    with Node(token, environment={"DOTNET_GCHeapHardLimit": f"{HEAP_LIMIT:x}"}) as node:
        node.must("PUT", PROJECT, {"languages": ["en", "de"]})
        node.must("POST", importing("json"), {"title": "Shop"})
        before = node.history()
        faults = []
        for excess in excesses(node):
            started = time.monotonic()
            answer = node.call(excess.method, excess.path, excess.body, excess.headers)
            seconds = time.monotonic() - started
            print(f"{excess.name}: {answer.status} in {seconds * 1000:.0f} ms")
            detail = answer.json.get("detail", "") if answer.body.startswith(b"{") else answer.body.decode()
            if answer.status != excess.status or not re.search(excess.cause, detail) or len(answer.body) > 4096 or seconds > SECONDS_LIMIT:
                faults.append(f"{excess.name}: {len(answer.body)} bytes, {detail[:300]}")

        require(not faults, "\n".join(faults))
        exhaust_memory(node)
        require(node.history() == before, "A refused request changed the project.")
        require("   at " not in node.log, f"The node logged a stack trace: {node.log}")
        node.must("POST", importing("json"), {"after": "the refusals"})
        peak = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{node.process.pid}/status").read_text())
        print(f"Nothing changed, and the node's memory peaked at {int(peak[1]) // 1024 if peak else '?'} MB")
    change_limits(token)


main()
