"""Runs a program on a pseudo-terminal, types at it, and prints all that it wrote.

    terminal.py PROGRAM [ARGUMENT...] < steps

Each line of the steps is `wait TEXT`, or `type TEXT` with Python's escapes. Waiting is by text and
not by time; the limit only turns a hang into a failure.
"""
import codecs
import os
import pty
import select
import signal
import sys
import time

LIMIT_SECONDS = 30
steps = sys.stdin.read().splitlines()
child, terminal = pty.fork()
if child == 0:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    os.environ["TERM"] = "xterm"
    os.execv(sys.argv[1], sys.argv[1:])

seen, matched = b"", 0


def read_more():
    global seen
    if not select.select([terminal], [], [], LIMIT_SECONDS)[0]:
        os.kill(child, signal.SIGKILL)
        sys.exit(f"nothing more came after: {seen[-500:]!r}")
    try:
        piece = os.read(terminal, 65536)
    except OSError:
        piece = b""
    seen += piece
    return piece != b""


def settle():
    """Gives the program a moment to get from showing its prompt to reading, as a person would."""
    for _ in range(20):
        with open(f"/proc/{child}/stat") as stat:
            if stat.read().rsplit(") ", 1)[1].startswith("S"):
                return
        time.sleep(0.01)


for step in steps:
    action, text = step.strip().split(" ", 1)
    text = codecs.escape_decode(text.encode())[0]
    if action == "type":
        settle()
        os.write(terminal, text)
        continue
    while text not in seen[matched:]:
        if not read_more():
            sys.exit(f"the program ended before {text!r}, after: {seen[-500:]!r}")
    matched = seen.index(text, matched) + len(text)

while read_more():
    pass
sys.stdout.buffer.write(seen)
sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
