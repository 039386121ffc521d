"""Replies that wrap their result, or state whether the call succeeded. Only an SDK that reads those has this module."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

from .documents import EMPTY, Element, members_of
from .errors import BadValueError, GatewayError
from .profile import ErrorKeys, Profile, matcher
from .reply import Reply, ReplyReader
from .result import UNKNOWN_RESULT, is_suspicious, unknown_objects
from .scalars import WHITE_SPACE
from .schema import Method, Type


class ReplyRules(NamedTuple):
    """Where a reply has its parts. A path is keys joined by dots, in which * matches any text."""

    keys: ErrorKeys
    result: str = ""
    error: str = ""
    status: str = ""
    ok: Sequence[str] = ()
    """The statuses of a success."""
    ok_if_present: Sequence[tuple[str, Sequence[str]]] = ()
    """The path of each further status that a reply may have, with its values for a success."""


class EnvelopeReader(ReplyReader):
    """Follows the rules' paths to a reply's failure, its statuses and its result."""

    def __init__(self, method: Method[Any], profile: Profile, secrets: Sequence[str], rules: ReplyRules) -> None:
        super().__init__(method, profile, secrets)
        self._rules = rules

    def _find_failure(self, document: object, reply: Reply) -> GatewayError | None:
        rules = self._rules
        if rules.error:
            _, found = locate(document, rules.error, rules)
            is_null = found is None or (isinstance(found, Element) and found.is_nil and found is not document)
            if found is not EMPTY and not is_null:
                return self._gateway_error(document, found, rules.keys, reply)
        # A good status shows that the reply is not one of Rop's failures, whatever else it holds.
        _, status = _status_at(document, rules.status, rules)
        if status not in rules.ok and (error := super()._find_failure(document, reply)):
            return error
        for path, good in ((rules.status, rules.ok), *rules.ok_if_present):
            holder, status = _status_at(document, path, rules)
            if status is not None and status not in good:
                return self._gateway_error(document, holder, rules.keys, reply, status)
        return None

    def _find_result(self, document: object) -> object:
        rules, of = self._rules, self._method.result
        envelope, found = locate(document, rules.result, rules, self._is_no_envelope)
        if not rules.status and (envelope is EMPTY or found is EMPTY):
            return super()._find_result(document)
        if rules.status and _status_at(document, rules.status, rules)[1] is None:
            raise BadValueError(f"has no {rules.status} to say whether the call succeeded")
        if found is EMPTY:
            if of and any(self._could_be_result(*member) for member in members_of(envelope)):
                raise BadValueError(f"has no {rules.result}, but has what may be the result elsewhere")
            return None
        if of:
            # With no path to the result, the status makes the whole reply an envelope.
            self._check_nothing_is_lost(document if envelope is EMPTY else envelope, found, of)
        return found

    def _check_nothing_is_lost(self, envelope: object, result: object, of: Type) -> None:
        """The envelope says that the call succeeded, so an unknown result is a fault only if it holds something."""
        for node, expected in unknown_objects(result, of, self._profile):
            lost = [member for member in members_of(node) if not self._is_metadata(*member)]
            if not lost or not expected.layout.fields:
                continue
            describes_envelope = any(self._is_result_field(name) for name, _ in members_of(envelope))
            if describes_envelope or expected.layout.has_required or any(is_suspicious(*member) for member in lost):
                raise BadValueError(UNKNOWN_RESULT)

    def _is_no_envelope(self, name: str) -> bool:
        """Taobao's simplified JSON has no envelope, but may have a field that is named like one."""
        return self._result_has(name) and not f"{self._method.name.replace('.', '_')}_response".endswith(name)

    def _could_be_result(self, name: str, member: object) -> bool:
        return bool(member if isinstance(member, list) else members_of(member)) or self._is_result_field(name)

    def _is_result_field(self, name: str) -> bool:
        return self._result_has(name) and not self._is_metadata(name, None)

    def _is_metadata(self, name: str, member: object) -> bool:
        if name == "success" and (member is True or getattr(member, "text", member) == "true"):
            return True
        return name in "|".join([self._rules.status, *self._rules.keys]).split("|")


def _status_at(root: object, path: str, rules: ReplyRules) -> tuple[object, str | None]:
    """Returns the node that holds a status, and the status, which is None unless there is a single value."""
    holder, status = locate(root, path, rules)
    if isinstance(status, Element) and not status.is_nil and not members_of(status):
        status = status.text
    elif isinstance(status, bool):
        status = "true" if status else "false"
    return holder, status.strip(WHITE_SPACE) if path and isinstance(status, str) else None


@cache
def _steps(path: str) -> list[tuple[str, Callable[[str], object]]]:
    return [(key, matcher(key)) for key in path.split(".") if key]


def locate(
    root: object, path: str, rules: ReplyRules, skip: Callable[[str], bool] | None = None
) -> tuple[object, object]:
    """Returns the last node that a path reaches into, and the value at its end. Either may be EMPTY.

    A key with a * must match one name alone, and never the start of the error's path or a name to skip.
    """
    holder, found = EMPTY, root
    error_key = rules.error.partition(".")[0]
    for key, matches in _steps(path):
        is_first, holder = holder is EMPTY, found
        is_xml_root = (
            is_first
            and isinstance(root, Element)
            and (root.name == key or (matches(root.name) and root.name != error_key))
        )
        if is_xml_root:
            continue  # An XML root may stand for the first key.
        fitting = [
            (name, member)
            for name, member in members_of(holder)
            if name == key or (matches(name) and name != error_key and not (skip and skip(name)))
        ]
        if len(dict(fitting)) != 1:
            return holder, EMPTY
        found = fitting[0][1] if len(fitting) == 1 else [member for _, member in fitting]
    return holder, found
