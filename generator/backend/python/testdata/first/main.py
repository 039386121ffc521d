import dataclasses

from pydantic import TypeAdapter

from sample import types


class Cached:
    def to_dict(self):
        return dataclasses.asdict(self)

    @classmethod
    def from_dict(cls, data):
        return cls(node_id=data["id"])


class CachedNode(types.Node, Cached):
    pass


assert CachedNode.from_dict({"id": "a"}).to_dict() == {"node_id": "a", "child_nodes": None, "extra_info": None}
assert CachedNode(node_id="a").to_json() == '{"nodeId":"a"}'

# What the second release added is there too, even for a class that contains itself.
tree = types.Node(node_id="a", child_nodes=[types.Node(node_id="b", extra_info={"$decimal": "text"})])
assert tree.to_dict()["nodeId"] == "a"
assert TypeAdapter(types.Node).validate_python(tree.to_dict()) == tree
assert TypeAdapter(tuple[types.Node, types.Node]).validate_python([tree.to_dict()] * 2) == (tree, tree)
