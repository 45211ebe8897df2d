"""Serves a folder on loopback while a command runs, with HORO_MIRROR pointing at it.

    mirror.py FOLDER PROGRAM [ARGUMENT...]

If NAME.fault lies beside NAME, half of that file is sent, and then comes the fault that it names: `drop`
closes the connection, `flood` sends zeros without end, and SIGINT or SIGKILL is sent to the command.
"""
import contextlib
import functools
import http.server
import os
import pathlib
import signal
import subprocess
import sys
import threading


class Handler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, *arguments):
        pass

    def do_GET(self):
        path = self.translate_path(self.path)
        fault = pathlib.Path(path + ".fault")
        with contextlib.suppress(ConnectionError):
            if fault.exists():
                self.send_half(pathlib.Path(path).read_bytes(), fault.read_text())
            else:
                super().do_GET()

    def send_half(self, content, fault):
        self.send_response(200)
        if fault != "flood":
            self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        self.wfile.write(content[:len(content) // 2])
        while fault == "flood":
            self.wfile.write(bytes(65536))
        if fault != "drop":
            command.send_signal(signal.Signals[fault])
            command.wait()


server = http.server.HTTPServer(("127.0.0.1", 0), functools.partial(Handler, directory=sys.argv[1]))
environment = dict(os.environ, HORO_MIRROR=f"http://127.0.0.1:{server.server_port}", no_proxy="*")
command = subprocess.Popen(sys.argv[2:], env=environment)
threading.Thread(target=server.serve_forever, daemon=True).start()
status = command.wait()
sys.exit(status if status >= 0 else 128 - status)
