"""The address at which other people can reach this server."""

import ipaddress
import os
from collections.abc import Callable
from dataclasses import dataclass
from urllib.parse import urlsplit

import ifaddr

from pnc.model.errors import PncError, quoted

_EVERY_INTERFACE = (None, "", "0.0.0.0", "::")
_VIRTUAL = ("docker", "br-", "veth", "virbr", "vmnet", "vbox", "tun", "utun", "wg", "tailscale")


def own_address() -> str | None:
    """This machine's IPv4 address on its network, read from its adapters. Nothing is contacted."""
    found = [
        (
            adapter.nice_name.lower().startswith(_VIRTUAL)
            or "virtual" in adapter.nice_name.lower(),
            ip,
        )
        for adapter in ifaddr.get_adapters()
        for ip in (
            ipaddress.ip_address(each.ip) for each in adapter.ips if isinstance(each.ip, str)
        )
        if not (ip.is_loopback or ip.is_link_local)
    ]
    return str(min(found, key=lambda each: each[0])[1]) if found else None


def browser_address(listening_on: str | None, port: int) -> str:
    """Where this computer's own browser finds the server.

    It is 127.0.0.1 wherever that works, as a browser's storage goes with the address.
    """
    host = "127.0.0.1" if listening_on in (*_EVERY_INTERFACE, "localhost") else str(listening_on)
    return f"http://{f'[{host}]' if ':' in host else host}:{port}"


def is_local(address: str) -> bool:
    """Whether the address leads each computer to itself."""
    host = urlsplit(address).hostname or ""
    try:
        ip = ipaddress.ip_address(host)
    except ValueError:
        return host == "localhost" or host.endswith(".localhost")
    return ip.is_loopback or ip.is_unspecified


@dataclass(frozen=True)
class Hosting:
    public_url: str = ""
    listens_widely: bool = False
    find_address: Callable[[], str | None] = own_address  # asked each time, as a laptop moves

    @classmethod
    def listening_on(cls, address: str | None) -> "Hosting":
        public = os.environ.get("PNC_PUBLIC_URL", "").strip().rstrip("/")
        if public and not public.startswith(("http://", "https://")):
            raise PncError(
                f"PNC_PUBLIC_URL is {quoted(public)}; it must begin with http:// or https://."
            )
        return cls(public, address in _EVERY_INTERFACE)

    def base(self, seen: str) -> str:
        """What a link should begin with, given the address in the visitor's browser."""
        if self.public_url:
            return self.public_url
        try:
            parts = urlsplit(seen)
            port = f":{parts.port}" if parts.port else ""
        except ValueError:
            raise PncError(f"The address {quoted(seen)} cannot be read.") from None
        if self.listens_widely and is_local(seen) and (host := self.find_address()):
            return parts._replace(netloc=host + port).geturl()
        return seen
