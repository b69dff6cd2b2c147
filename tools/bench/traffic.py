#!/usr/bin/env python3
"""Measures `verify` and `mend` on growing recordings of Hostaway reservations, each with misfits.

Usage: tools/bench/traffic.py CLIENTSMITH   (the built command)
"""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WHOLE = json.loads((ROOT / "tools/bench/examples/runtime/reservation.json").read_text())
RESERVATION = dict(list(WHOLE.items())[:16])


def entry(number):
    result = RESERVATION | {"id": number, "nights": 2.5, "roomOf": {f"guest{number}@example.com": number}}
    content = {"mimeType": "application/json", "text": json.dumps({"status": "success", "result": result})}
    request = {"method": "GET", "url": f"https://api.hostaway.com/v1/reservations/{number}"}
    return json.dumps({"request": request, "response": {"status": 200, "content": content}})


def measure(*command, status):
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, ended, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(ended) != status:
        sys.exit(f"{command} did not end with status {status}")
    return f"{usage.ru_utime + usage.ru_stime:.1f} s, {usage.ru_maxrss // 1024} MiB"


print("| Entries | File | `verify` | `mend` |\n| --- | --- | --- | --- |")
for count in (1_000, 10_000, 100_000):
    with tempfile.TemporaryDirectory() as folder:
        har = Path(folder, "traffic.har")
        with har.open("w") as file:
            file.write('{"log": {"entries": [')
            file.writelines("," * bool(number) + entry(number) for number in range(count))
            file.write("]}}")
        inputs = (ROOT / "specs/hostaway/openapi.yaml", har)
        verify = measure(sys.argv[1], "verify", *inputs, status=1)
        mend = measure(sys.argv[1], "mend", *inputs, "--out", Path(folder, "fixes.yaml"), status=0)
        print(f"| {count:,} | {har.stat().st_size / 1e6:.0f} MB | {verify} | {mend} |", flush=True)
