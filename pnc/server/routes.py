"""PNC's own addresses, in front of Streamlit's: the POST for requests, and fixed files."""

import asyncio
import gzip
from collections.abc import Callable, Mapping
from pathlib import Path

from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from pnc.server.channel import Channel

POST = "pnc-request"
_KINDS = {
    ".js": "text/javascript",
    ".css": "text/css",
    ".woff": "font/woff",
    ".woff2": "font/woff2",
    "": "text/html",
}
_KEPT_FOR_EVER = "public, max-age=31536000, immutable"


class Routes:
    """Middleware. `files` gives the content at each path below `base`.

    A name with a dot must hold a hash of its content, as browsers keep it; the others are pages.
    The files in `bundles` are served compressed, which Streamlit would not do.
    """

    def __init__(
        self,
        app: ASGIApp,
        base: str,
        channel: Callable[[], Channel],
        files: Mapping[str, Callable[[], bytes]],
        bundles: Path,
    ) -> None:
        self._app, self._channel = app, channel
        self._base = f"/{base.strip('/')}/".replace("//", "/")
        found = [each for each in bundles.glob("static/*/*.*") if each.suffix in _KINDS]
        self._files = {each.relative_to(bundles).as_posix(): each.read_bytes for each in found}
        self._files |= files
        self._compressed: dict[str, asyncio.Future[bytes]] = {}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        whole = scope.get("path", "")
        path = whole.removeprefix(self._base) if whole.startswith(self._base) else None
        if scope.get("method") == "POST" and path == POST:
            response = await self._post(Request(scope, receive))
        elif scope.get("method") == "GET" and path in self._files:
            response = await self._file(Request(scope), str(path))
        elif scope.get("method") in ("GET", "HEAD") and f"{whole}/" == self._base:
            # Starlette's own redirect names a scheme, which is wrong behind an HTTPS proxy.
            query = scope["query_string"].decode("latin-1")
            response = RedirectResponse(self._base + (f"?{query}" if query else ""))
        else:
            return await self._app(scope, receive, send)
        return await response(scope, receive, send)

    async def _post(self, request: Request) -> Response:
        if not _is_same_origin(request):
            return Response("Only PNC's own pages may send requests.", 403)
        body = bytearray()
        try:
            async for chunk in request.stream():
                body += chunk
                if len(body) > self._channel().most_bytes:
                    return JSONResponse({"error": "This is too large for the server."}, 413)
        except ClientDisconnect:
            return Response(status_code=400)
        reply = await asyncio.shield(asyncio.wrap_future(self._channel().send(bytes(body))))
        headers = {"Cache-Control": "no-store"}
        if _takes_gzip(request):
            headers["Content-Encoding"] = "gzip"
        else:
            reply = await asyncio.to_thread(gzip.decompress, reply)
        return Response(reply, headers=headers, media_type="application/json")

    async def _file(self, request: Request, path: str) -> Response:
        kept = _KEPT_FOR_EVER if "." in path else "no-cache"
        headers = {"Cache-Control": kept, "Vary": "Accept-Encoding"}
        if _takes_gzip(request):
            if path not in self._compressed:  # once, however many ask at the same time
                compressing = asyncio.to_thread(lambda: gzip.compress(self._files[path]()))
                self._compressed[path] = asyncio.ensure_future(compressing)
            body = await asyncio.shield(self._compressed[path])
            headers["Content-Encoding"] = "gzip"
        else:
            body = await asyncio.to_thread(self._files[path])
        return Response(body, headers=headers, media_type=_KINDS[Path(path).suffix])


def _takes_gzip(request: Request) -> bool:
    return "gzip" in request.headers.get("Accept-Encoding", "")


def _is_same_origin(request: Request) -> bool:
    """Whether the request is not from another site's page. Only browsers name an origin."""
    headers = request.headers
    if site := headers.get("Sec-Fetch-Site"):  # sent over HTTPS, and right behind any proxy
        return site == "same-origin"
    origin = headers.get("Origin")
    return origin is None or origin.partition("://")[2] in (
        headers.get("Host"),
        headers.get("X-Forwarded-Host"),
    )
