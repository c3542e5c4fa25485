"""`pnc`, which listens on 127.0.0.1 whatever it is told, and can reach nothing.

Each attempt to look up or reach a host is printed, and stopped before it is made.
"""

import os
import socket
import sys
import webbrowser

from pnc.cli import main

REACHING = ("socket.connect", "socket.sendto", "socket.getaddrinfo", "socket.gethostbyname")


def stop_contact(event, arguments):
    if event in REACHING:
        print("CONTACT", event, arguments, flush=True)
        raise OSError("This test allows no contact.")


class Loopback(socket.socket):
    def __init__(self, family=-1, *more, **named):
        super().__init__(socket.AF_INET if family == socket.AF_INET6 else family, *more, **named)

    def setsockopt(self, level, *more):
        if level != socket.IPPROTO_IPV6:
            super().setsockopt(level, *more)

    def bind(self, address):
        super().bind(("127.0.0.1", address[1]))


if __name__ == "__main__":
    socket.socket = Loopback
    webbrowser.open = lambda address: os.write(1, f"OPENED {address}\n".encode())
    if sys.platform != "win32":  # where asyncio connects to itself
        sys.addaudithook(stop_contact)
    sys.exit(main())
