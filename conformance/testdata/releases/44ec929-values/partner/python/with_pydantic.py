"""What Pydantic, and so FastAPI, does with a value."""

import dataclasses
import json

from expect import same
from pydantic import BaseModel, ConfigDict, TypeAdapter
from pydantic.alias_generators import to_camel
from sample import types


class Page(BaseModel):
    model_config = ConfigDict(alias_generator=to_camel)

    address: types.Address | None


def cache(user: types.User) -> None:
    adapter = TypeAdapter(types.User)
    text = adapter.dump_json(user, exclude={"id_card", "extra_info"})
    stored = json.loads(text)
    same([stored.get(name) for name in ("user_id", "id_card", "balance", "avatar")], ["1001", None, "19.90", "UE5H"])
    same(adapter.validate_json(text), dataclasses.replace(user, id_card=None, extra_info=None))
    same(adapter.validate_python(stored).avatar, b"PNG")
    same(json.loads(adapter.dump_json(types.User(avatar=b"\xff\xd8\xff\xe0")))["avatar"], "_9j_4A==")
    same(adapter.validate_json('{"user_id": "1", "unknown": 2}'), types.User(user_id="1"))


def follow_the_applications_config(user: types.User) -> None:
    shown = Page(address=user.home_address).model_dump(mode="json", by_alias=True)
    same(shown, {"address": {"cityName": "厦门", "zipCode": "361000"}})
    same(Page.model_validate(shown).address, user.home_address)
