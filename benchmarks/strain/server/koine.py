"""Runs the koine tool and its nodes, and talks to them on loopback."""

import http.client
import json
import os
import random
import select
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import takewhile
from typing import Any

TOOL = ["dotnet", os.environ["KOINE_DLL"]]
PROJECT = "/api/v1/projects/shop"
IMPORT = f"{PROJECT}/import?language=en&format=json"
EXPORT = f"{PROJECT}/export?language=en&format=json"
NO_ANSWER = 0

# So that a time limit from outside still runs the blocks that stop the nodes.
signal.signal(signal.SIGTERM, lambda *_: sys.exit("The time is up."))


def require(condition: object, fault: str) -> None:
    if not condition:
        sys.exit(f"FAULT: {fault}")


def wait_until(is_done: Callable[[], bool], what: str, seconds: float = 30) -> float:
    started = time.monotonic()
    while not is_done():
        require(time.monotonic() - started < seconds, f"{what} did not happen in {seconds} s.")
        time.sleep(0.02)
    return time.monotonic() - started


def random_texts(count: int, seed: int) -> dict[str, str]:
    """Random, so that nothing can compress them away."""
    source = random.Random(seed)
    return {f"key{number}": source.randbytes(60).hex() for number in range(count)}


def run(*arguments: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([*TOOL, *arguments], capture_output=True, text=True, timeout=120, check=False)


def succeed(*arguments: str) -> str:
    result = run(*arguments)
    require(result.returncode == 0, f"koine {arguments[0]} failed: {result.stderr}")
    return result.stdout.strip()


@dataclass
class Answer:
    status: int
    body: bytes = b""
    version: str = ""

    @property
    def json(self) -> Any:
        return json.loads(self.body)


class Node:
    """One `koine serve`. The system chooses its port at each start, so no request can reach another program."""

    def __init__(self, token: str, *arguments: str, environment: dict[str, str] | None = None) -> None:
        self.token = token
        self.port: int | None = None
        self._command = [*TOOL, "serve", "--urls", "http://127.0.0.1:0", *arguments]
        self._environment = {**os.environ, **(environment or {})}
        self._log = tempfile.TemporaryFile("a+")

    def __enter__(self) -> "Node":
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()

    @property
    def log(self) -> str:
        self._log.seek(0)
        return self._log.read()

    def start(self) -> None:
        self.process = subprocess.Popen(self._command, env=self._environment, stdout=subprocess.PIPE, stderr=self._log, text=True)
        listening = next((line for line in self.process.stdout or [] if line.startswith("Now listening on:")), "")
        require(listening, f"A node did not start: {self.log[-2000:]}")
        self.port = int(listening.rsplit(":", 1)[1])

    def kill(self) -> None:
        self.port = None
        self.process.kill()
        self.process.wait()

    def call(self, method: str, path: str, body: object = None, headers: dict[str, str] | None = None) -> Answer:
        """Sends bytes and iterators of bytes as they are, and anything else as JSON."""
        port = self.port
        if port is None:
            return Answer(NO_ANSWER)

        content = body if body is None or isinstance(body, (bytes, Iterator)) else json.dumps(body).encode()
        all_headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json", **(headers or {})}
        connection = http.client.HTTPConnection("127.0.0.1", port, timeout=90)
        if isinstance(content, Iterator):
            # Like curl, this stops sending once the server has answered.
            content = takewhile(lambda _: not select.select([connection.sock], [], [], 0)[0], content)
        try:
            try:
                connection.request(method, path, content, all_headers)
            except (BrokenPipeError, ConnectionResetError):
                pass  # A server that refuses early stops reading, and its answer is waiting.
            response = connection.getresponse()
            return Answer(response.status, response.read(), response.getheader("ETag", ""))
        except (OSError, http.client.HTTPException):
            return Answer(NO_ANSWER)
        finally:
            connection.close()

    def must(self, method: str, path: str, body: object = None) -> Answer:
        answer = self.call(method, path, body)
        require(200 <= answer.status < 300, f"{method} {path} got {answer.status}: {answer.body[:300]!r}")
        return answer

    def history(self) -> list[dict[str, Any]]:
        """All changes to the project, oldest first."""
        changes: list[dict[str, Any]] = []
        after = ""
        while True:
            page = self.must("GET", f"{PROJECT}/history?limit=1000{after}").json
            changes += page["items"]
            if not page.get("next"):
                return changes[::-1]
            after = f"&after={page['next']}"
