"""Times changes from the answer of one node until another node shows them. run.sh starts the database."""

import json
import os
import statistics
import subprocess
import sys
import time
import urllib.error
import urllib.request
from collections.abc import Callable
from typing import Any

TOOL = ["dotnet", sys.argv[1]]
PSQL = sys.argv[2]
KEYS = 2000
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def start_node(nodes: list[subprocess.Popen[str]], name: str) -> str:
    database = f"{os.environ['KOINE_DATABASE']};Application Name={name}"
    command = [*TOOL, "serve", "--urls", "http://127.0.0.1:0"]
    environment = {**os.environ, "KOINE_DATABASE": database}
    node = subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    nodes.append(node)
    return next(line.split()[-1] for line in node.stdout or [] if line.startswith("Now listening on:"))


def call(token: str, method: str, url: str, body: object = None) -> tuple[int, Any]:
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
    request = urllib.request.Request(url, None if body is None else json.dumps(body).encode(), headers, method=method)
    try:
        with DIRECT.open(request, timeout=30) as answer:
            return answer.status, json.loads(answer.read() or "null")
    except urllib.error.HTTPError as refusal:
        return refusal.code, {}


def drop_connections(name: str) -> None:
    settings = dict(pair.split("=", 1) for pair in os.environ["KOINE_DATABASE"].split(";"))
    address = "postgres://{Username}@{Host}:{Port}/{Database}".format(**settings)
    sql = f"SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity WHERE application_name = '{name}'"
    dropped = subprocess.check_output([PSQL, address, "-Atc", sql], env={**os.environ, "PGPASSWORD": settings["Password"]})
    if int(dropped) == 0:
        sys.exit("The second node had no connection to drop.")


def milliseconds_until(has_arrived: Callable[[], bool]) -> float:
    started = time.perf_counter()
    while not has_arrived():
        if time.perf_counter() - started > 10:
            sys.exit("A change did not reach the second node in 10 seconds.")
        time.sleep(0.005)
    return (time.perf_counter() - started) * 1000


def report(name: str, times: list[float]) -> None:
    print(f"{name}: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms of {len(times)}")


def measure(first: str, second: str, admin: str) -> None:
    project = f"{first}/api/v1/projects/shop"
    call(admin, "PUT", project, {"languages": ["en", "de"]})
    call(admin, "POST", f"{project}/import?language=en&format=json", {f"key{n}": f"Text {n}" for n in range(KEYS)})

    def edit(text: str) -> float:
        call(admin, "PUT", f"{project}/keys/1/translations/de", {"text": text})
        return milliseconds_until(lambda: call(admin, "GET", f"{second}/bundles/shop/de.json")[1].get("key0") == text)

    def edit_after_drop(text: str) -> float:
        drop_connections("second")
        return edit(text)

    def revoke() -> float:
        _, issued = call(admin, "POST", f"{first}/api/v1/tokens", {"grants": [{"role": "reader"}]})
        milliseconds_until(lambda: call(issued["secret"], "GET", f"{second}/api/v1/me")[0] == 200)
        call(admin, "DELETE", f"{first}/api/v1/tokens/{issued['token']['id']}")
        return milliseconds_until(lambda: call(issued["secret"], "GET", f"{second}/api/v1/me")[0] == 401)

    edit("warm-up")
    report("An edit", [edit(f"edit {n}") for n in range(50)])
    report("A revoked token", [revoke() for _ in range(10)])
    report("An edit after dropped connections", [edit_after_drop(f"drop {n}") for n in range(10)])


def main() -> None:
    nodes: list[subprocess.Popen[str]] = []
    try:
        admin = subprocess.check_output([*TOOL, "token", "create", "--role", "admin"], text=True).strip()
        measure(start_node(nodes, "first"), start_node(nodes, "second"), admin)
    finally:
        for node in nodes:
            node.terminate()
            node.wait()


main()
