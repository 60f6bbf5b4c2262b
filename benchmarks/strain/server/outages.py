"""32 writers and 32 readers on two nodes, while nodes are killed and PostgreSQL, if it is the database, restarts and crashes."""

import os
import random
import subprocess
import threading
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from koine import EXPORT, IMPORT, NO_ANSWER, PROJECT, Answer, Node, require, succeed, wait_until

CLIENTS = 32
KEYS_PER_IMPORT = 20
CALM_SECONDS = 4
BUNDLE = "/bundles/shop/en.json"

# A writer's number decides what it does. Each text is "WRITER ROUND", but the shared counter's, which is "WRITER ROUND COUNT".
EDITORS, COUNTERS, IMPORTERS = range(0, 16), range(16, 24), range(24, 32)


def keys_of(writer: int) -> list[str]:
    if writer in COUNTERS:
        return ["counter"]
    return [f"w{writer}k{key}" for key in range(KEYS_PER_IMPORT if writer in IMPORTERS else 1)]


def number_in(text: str) -> int:
    return int(text.split()[-1])


class Load:
    def __init__(self, nodes: list[Node]) -> None:
        self.nodes = nodes
        self.stopping = threading.Event()
        self.statuses: dict[str, int] = {}
        self.reads: list[int] = []
        nodes[0].must("PUT", PROJECT, {"languages": ["en"]})
        nodes[0].must("POST", IMPORT, {key: "start 0" for writer in range(CLIENTS) for key in keys_of(writer)})
        self.ids = {key["name"]: key["id"] for key in nodes[0].must("GET", f"{PROJECT}/keys?limit=1000").json["items"]}
        wait_until(lambda: b"start" in nodes[1].call("GET", BUNDLE).body, "The second node's first bundle")

    def write(self, writer: int) -> None:
        choice = random.Random(writer)
        round_number = 0
        while not self.stopping.is_set():
            round_number += 1
            text, answer = self._write_once(choice.choice(self.nodes), writer, f"{writer} {round_number}")
            self.statuses[text] = answer.status
            require(answer.status in (200, 412, 503, NO_ANSWER), f"A write got {answer.status}: {answer.body[:300]!r}")
            time.sleep(0.01 if answer.status == 200 else 0.1)

    def read(self, reader: int) -> None:
        node = self.nodes[reader % 2]
        last_count = 0
        while not self.stopping.wait(0.2):
            port = node.port
            answer = node.call("GET", BUNDLE)
            if port is None or port != node.port:
                continue
            require(answer.status == 200, f"A running node answered a bundle with {answer.status}.")
            bundle = answer.json
            require(number_in(bundle["counter"]) >= last_count, "A bundle went back in time.")
            require(all(len({bundle[key] for key in keys_of(writer)}) == 1 for writer in IMPORTERS), "A bundle held half an import.")
            last_count = number_in(bundle["counter"])
            self.reads.append(reader)

    def acknowledged(self) -> int:
        return list(self.statuses.values()).count(200)

    def _write_once(self, node: Node, writer: int, text: str) -> tuple[str, Answer]:
        if writer in IMPORTERS:
            return text, node.call("POST", IMPORT, dict.fromkeys(keys_of(writer), text))
        path = f"{PROJECT}/keys/{self.ids[keys_of(writer)[0]]}/translations/en"
        if writer in EDITORS:
            return text, node.call("PUT", path, {"text": text})
        seen = node.call("GET", path)
        if seen.status != 200:
            return text, seen
        text = f"{text} {number_in(seen.json['text']) + 1}"
        return text, node.call("PUT", path, {"text": text}, {"If-Match": seen.version})


def disturb(load: Load) -> None:
    def kill(node: Node) -> None:
        node.kill()
        time.sleep(2)
        node.start()

    def restart_postgres(mode: str) -> None:
        subprocess.run(["bash", "-ec", f"restart_postgres {mode}"], check=True)

    events: list[tuple[str, Callable[[], None]]] = [("kill -9 of the second node", lambda: kill(load.nodes[1]))]
    if "KOINE_DATABASE" in os.environ:
        events += [("a restart", lambda: restart_postgres("fast")), ("a crash", lambda: restart_postgres("immediate"))]
    for name, event in [*events, ("kill -9 of the first node", lambda: kill(load.nodes[0]))]:
        time.sleep(CALM_SECONDS)
        event()
        before = load.acknowledged()
        wait_until(lambda: load.acknowledged() > before + CLIENTS, f"Writing after {name}")
    time.sleep(CALM_SECONDS)


def audit(load: Load) -> None:
    def bundles() -> list[Answer]:
        return [node.must("GET", BUNDLE) for node in load.nodes]

    stored = load.nodes[0].must("GET", EXPORT).json
    seconds = wait_until(lambda: all(bundle.json == stored for bundle in bundles()), "Agreement of both bundles with the database")
    require(len({bundle.version for bundle in bundles()}) == 1, "The nodes give one bundle different ETags.")

    changes = [(change["key"], change["after"]["text"]) for change in load.nodes[1].history() if change["kind"] == "text"]
    saved = Counter(text for _, text in changes if text != "start 0")
    require(dict(changes) == stored, "The texts are not those that the history ends with.")
    require(saved.keys() <= load.statuses.keys(), "The history holds a text that nobody wrote.")
    for text, status in load.statuses.items():
        whole = len(keys_of(int(text.split()[0])))
        allowed = {200: [whole], 412: [0]}.get(status, [0, whole])
        require(saved[text] in allowed, f"'{text}' was answered with {status}, and the history has it {saved[text]} times.")
    counts = [number_in(text) for key, text in changes if key == "counter"]
    require(len(counts) > 1 and counts == list(range(len(counts))), "An update of the shared counter was lost.")
    for node in load.nodes:
        require("   at " not in node.log, f"A node logged a stack trace: {node.log[node.log.find('   at ') - 500:][:2500]}")

    unsure = [text for text, status in load.statuses.items() if status in (503, NO_ANSWER)]
    print(f"{load.acknowledged()} writes acknowledged, each in the history once; the shared counter reached {counts[-1]} without a gap")
    print(f"{list(load.statuses.values()).count(412)} refused as conflicts, none saved")
    print(f"{len(unsure)} got 503 or no answer: {sum(saved[text] > 0 for text in unsure)} saved whole, the rest not at all")
    print(f"{len(load.reads)} bundles read; both nodes agreed with the database {seconds:.1f} s after the last write")


def main() -> None:
    token = succeed("token", "create", "--role", "admin")
    with Node(token) as first, Node(token) as second, ThreadPoolExecutor(2 * CLIENTS) as threads:
        load = Load([first, second])
        clients = [threads.submit(work, number) for work in (load.write, load.read) for number in range(CLIENTS)]
        try:
            disturb(load)
        finally:
            load.stopping.set()
        for client in clients:
            client.result()
        audit(load)


main()
