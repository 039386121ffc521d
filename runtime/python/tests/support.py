"""Hand-written types, and a gateway that needs no network."""

from dataclasses import dataclass
from functools import partial
from urllib.parse import parse_qsl

import httpx

import rop
from rop.envelope import EnvelopeReader, ReplyRules
from rop.multipart import MultipartEncoder
from rop.profile import CodeRules, ErrorKeys, Profile

URL = "http://127.0.0.1:9/router"
SECRET = "the-app-secret"

RETRYING = Profile(codes=CodeRules(not_run=["7", "37"], transient=["1"], session=["20", "21"]))
TOP = Profile(
    system_in_query=True,
    nested_as_json=True,
    file_encoder=MultipartEncoder,
    reader=partial(
        EnvelopeReader,
        rules=ReplyRules(ErrorKeys("code", "msg", "sub_code", "sub_msg", "request_id"), "*_response", "error_response"),
    ),
)


class Colour(rop.StrEnum):
    RED = "red"


class Level(rop.IntEnum):
    LOW = 1


LINE = rop.Type("object", cls=lambda: Line)


@dataclass(kw_only=True)
class Line:
    sku: object = None
    due: object = None
    line: object = None
    lines: object = None
    qty: object = None

    _wire_ = (
        rop.Field("sku", rop.STRING, attribute=True),
        rop.Field("due", rop.DATETIME),
        rop.Field("line", LINE),
        rop.Field("lines", rop.Type("list", item=LINE), xml_item="line", wrapped=True),
        rop.Field("qty", rop.Type("int32", minimum="1")),
    )


class Gateway:
    """Gives its replies in turn, and the last one from then on."""

    def __init__(self, *replies, profile=RETRYING, **settings):
        class Client(rop.Client, profile=profile, url=URL):
            pass

        self.replies = list(replies or ["{}"])
        self.requests = []
        http = httpx.Client(transport=httpx.MockTransport(self._answer), follow_redirects=True, params={"a": "b"})
        self.client = Client(**{"url": URL, "app_key": "key", "secret": SECRET, "http_client": http} | settings)

    def _answer(self, request):
        self.requests.append(request)
        reply = self.replies.pop(0) if len(self.replies) > 1 else self.replies[0]
        if isinstance(reply, Exception):
            raise reply
        return reply if isinstance(reply, httpx.Response) else httpx.Response(200, content=reply)

    def call(self, method, *arguments, **options):
        return rop.Service(self.client)._call(method, arguments, options)

    @property
    def params(self):
        request = self.requests[-1]
        return dict(parse_qsl(f"{request.url.query.decode()}&{request.content.decode()}", keep_blank_values=True))


def sent(of, value, **settings):
    """Returns the business parameters that carry one value, named x."""
    gateway = Gateway(**settings)
    gateway.call(rop.Method("m", "1.0", params=[rop.Field("x", of)]), value)
    return {name: text for name, text in gateway.params.items() if name.startswith("x")}


def received(of, body, **settings):
    return Gateway(body, **settings).call(rop.Method("m", "1.0", result=of))
