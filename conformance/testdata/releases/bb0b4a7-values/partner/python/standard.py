"""What the standard library does with a value."""

import copy
import dataclasses
import json
import pickle
from decimal import Decimal

from expect import USER, same
from sample import GatewayError, SubError, TransportError, types


@dataclasses.dataclass(kw_only=True)
class TenantUser(types.User):
    tenant: str = ""


def compare_and_copy(user: types.User) -> None:
    same(user, USER)
    same(copy.copy(user), user)
    clone = copy.deepcopy(user)
    same((clone, clone.home_address is user.home_address), (user, False))
    clone.nick_name = "tom"
    same((clone == user, dataclasses.replace(user, nick_name="tom")), (False, clone))
    same([type(user.extra_info["ratio"]), str(user.balance)], [Decimal, "19.90"])


def cache(user: types.User) -> None:
    same(pickle.loads(pickle.dumps(user)), user)
    unknown = pickle.loads(pickle.dumps(types.UserStatus("frozen")))
    same((unknown.value, unknown.is_known), ("frozen", False))

    stored = json.loads(json.dumps(dataclasses.asdict(user), default=str))
    same(list(stored), [field.name for field in dataclasses.fields(types.User)])
    same([stored[name] for name in ("user_id", "status", "balance", "nick_name")], ["1001", "active", "19.90", None])
    same(types.Address(**stored["home_address"]), user.home_address)


def hide_and_print(user: types.User) -> None:
    public = dataclasses.replace(user, id_card=None)
    same(["350200" in repr(user), "350200" in repr(public), "4321" in f"{user} {user!r}"], [True, False, False])
    same(f"{user.status} {user.status!s}", "active active")


def embed(user: types.User) -> None:
    extended = TenantUser(user_id=user.user_id, home_address=user.home_address, tenant="north")
    same(pickle.loads(pickle.dumps(extended)), extended)
    same([dataclasses.asdict(extended)[name] for name in ("user_id", "tenant")], ["1001", "north"])


def pickle_errors() -> None:
    error = GatewayError("No", code="9", sub_errors=[SubError("isv.locked", "Locked")], body=b"{}")
    same((str(error), error.args), ("No", ("No",)))
    clone = pickle.loads(pickle.dumps(error))
    same((str(clone), clone.code, clone.sub_errors[0].code, clone.body), ("No", "9", "isv.locked", b"{}"))
    late = copy.copy(TransportError("Late", timed_out=True, may_have_run=False))
    same((late.timed_out, late.may_have_run), (True, False))
