"""What Pydantic, and so FastAPI, does with a value."""

import dataclasses
import json

from expect import same
from pydantic import BaseModel, ConfigDict, TypeAdapter
from pydantic.alias_generators import to_camel
from sample import types


class Page(BaseModel):
    model_config = ConfigDict(alias_generator=to_camel, ser_json_bytes="hex")

    user: types.User


def cache(user: types.User) -> None:
    adapter = TypeAdapter(types.User)
    text = adapter.dump_json(user, exclude={"id_card", "extra_info"})
    stored = json.loads(text)
    same([stored.get(name) for name in ("user_id", "id_card", "balance", "avatar")], ["1001", None, "19.90", "PNG"])
    same(adapter.validate_json(text), dataclasses.replace(user, id_card=None, extra_info=None))
    same(adapter.validate_json('{"avatar": "UE5H"}').avatar, b"UE5H")


def follow_the_applications_config(user: types.User) -> None:
    shown = Page(user=user).model_dump(mode="json", by_alias=True)["user"]
    same([shown["userId"], shown["homeAddress"]["zipCode"], shown["avatar"]], ["1001", "361000", "504e47"])
