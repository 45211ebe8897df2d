"""Serves a folder on loopback while a command runs, with HORO_MIRROR pointing at it.

    mirror.py FOLDER PROGRAM [ARGUMENT...]
"""
import functools
import http.server
import os
import subprocess
import sys
import threading


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass


server = http.server.HTTPServer(("127.0.0.1", 0), functools.partial(QuietHandler, directory=sys.argv[1]))
threading.Thread(target=server.serve_forever, daemon=True).start()
environment = dict(os.environ, HORO_MIRROR=f"http://127.0.0.1:{server.server_port}", no_proxy="*")
sys.exit(subprocess.call(sys.argv[2:], env=environment))
