"""What is Python's own in paging. The conformance cases hold the rules."""

import json
from dataclasses import dataclass, field

import pytest
from support import Gateway

import rop
from rop.errors import RefusedError, UnreadableReplyError
from rop.paging import Paging

QUERY = rop.Type("object", cls=lambda: Query)


@dataclass(kw_only=True)
class Query:
    page_index: object = None
    inner: object = None
    pin: object = field(default=None, repr=False)

    _wire_ = (rop.Field("pageIndex", rop.INT32), rop.Field("inner", QUERY), rop.Field("pin", rop.STRING))


SEARCH = rop.Method("search", "1.0", params=[rop.Field("query", QUERY)], result=rop.Type("list", item=QUERY))


def pages(gateway, query):
    return Paging("page", ["query", "inner", "pageIndex"], 1).iterate(gateway.client._invoke, SEARCH, [query], {})


@pytest.mark.parametrize(
    ("query", "last"),
    [(None, 3), (Query(), 3), (Query(inner=Query(page_index=5)), 7), ({"inner": {"page_index": 5}}, 7)],
)
def test_a_nested_parameter_moves_in_a_copy(query, last):
    gateway, before = Gateway('[{"pin":"a"}]', '[{"pin":"b"}]', "[]"), repr(query)
    assert [item.pin for item in pages(gateway, query)] == ["a", "b"]
    assert (json.loads(gateway.params["query"]), repr(query)) == ({"inner": {"pageIndex": last}}, before)


@pytest.mark.parametrize("query", ["text", {"unknown": 1}, Query(inner=7), Query(inner=Query(page_index="1"))])
def test_a_bad_argument_is_refused(query):
    with pytest.raises(RefusedError, match="search: query"):
        next(pages(Gateway("[]"), query))


def test_a_repeat_is_seen_though_the_caller_changes_the_items():
    with pytest.raises(UnreadableReplyError, match="repeats"):
        for item, _ in zip(pages(Gateway('[{"pin":"a"}]'), None), range(2), strict=False):
            item.pin = "changed"
