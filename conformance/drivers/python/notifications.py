"""Runs the command `parse`, on an SDK that has events."""

import base64
import importlib
from typing import Any

import httpx
from values import report

Json = dict[str, Any]

KEYWORDS = {"appKey": "app_key", "secret": "secret", "publicKey": "public_key", "maxBodyBytes": "max_body_bytes"}


def receiver_under(sdk: Any, rules: Json) -> Any:
    """Returns a class like the SDK's Webhooks, for another sender with no known types."""
    webhooks, signatures, templates, public_key = (
        importlib.import_module(f"{sdk.__name__}._runtime.{name}")
        for name in ("webhooks", "webhook_signature", "templates", "public_key")
    )
    signature = signatures.SignatureRules(
        place=rules["sign"],
        templates=templates.Templates(**{key: rules[key] for key in ("text", "pair", "join", "output")}),
        header_list=rules["headerList"],
        rsa=public_key.RsaVerifier if rules["digest"] == "rsa-sha256" else None,
        **{key: rules[key] for key in ("digest", "query", "form", "unsigned", "blank")},
    )
    places = webhooks.Places(app_key=rules["appKey"], **{key: rules[key] for key in ("type", "id", "time", "data")})
    sender = webhooks.Sender(sdk.Client._profile, signature, places, {}, rules["defaultType"])
    return type("Webhooks", (webhooks.Receiver,), {"_sender": sender})


def parse_notification(sdk: Any, command: Json) -> Json:
    config = command.get("config") or {}
    settings = {keyword: config[key] for key, keyword in KEYWORDS.items() if key in config}
    if "maxAgeMs" in config:
        settings["max_age"] = config["maxAgeMs"] / 1000
    webhooks = (receiver_under(sdk, command["rules"]) if command.get("rules") else sdk.Webhooks)(**settings)
    headers = httpx.Headers([(name, text) for name, text in command.get("headers") or []], encoding="utf-8")
    events = webhooks.parse(url=command["url"], headers=headers, body=base64.b64decode(command.get("body") or ""))
    ack = webhooks.ack(events)
    return {
        "events": [
            {"type": each.type, "id": each.id, "time": each.time and each.time.isoformat(), "data": report(each.data)}
            for each in events
        ],
        "ack": {"contentType": ack.content_type, "body": ack.body},
        "printed": f"{webhooks} {webhooks!r} {vars(webhooks)}",
    }
