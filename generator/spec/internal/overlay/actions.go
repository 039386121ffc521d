package overlay

import (
	"errors"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

// action is one change that an overlay makes.
type action struct {
	target *query
	// update is what to merge into the target, and copy says where in the spec to find that. A removal has neither.
	update *source.Node
	copy   *query
	// strict means that the overlay is of version 1.1, which forbids mixing kinds of value.
	strict bool
}

func isVersion(version *source.Node, minor string) bool {
	return strings.HasPrefix(version.Text+".", minor+".")
}

// readActions returns the sound actions of an overlay, and reports the rest.
func readActions(overlay *source.Node, diags *diag.List) []action {
	version, list := overlay.Get("overlay"), overlay.Get("actions")
	switch {
	case version == nil:
		diags.Faultf(overlay.At(), `this is not an overlay, or its version is missing; start it with "overlay: 1.0.0"`)
		return nil
	case version.Text != "1" && !isVersion(version, "1.0") && !isVersion(version, "1.1"):
		diags.Faultf(version.At(), `Overlay version %q is not supported; ropgen reads 1.0.0 and 1.1.0`, version.Text)
		return nil
	case !checkKeys(overlay, diags, "overlay", "info", "extends", "actions"):
		return nil
	case list == nil || list.Kind != source.List || len(list.Children) == 0:
		diags.Faultf(overlay.At(), `an overlay needs a list of actions, with "- target:" before each`)
		return nil
	}
	var actions []action
	for node := range list.All {
		if read, sound := readAction(node, isVersion(version, "1.1"), diags); sound {
			actions = append(actions, read)
		}
	}
	return actions
}

func readAction(node *source.Node, strict bool, diags *diag.List) (read action, sound bool) {
	if node.Kind == source.Map && !checkKeys(node, diags, "target", "description", "update", "copy", "remove") {
		return read, false
	}
	target, update, from, remove := node.Get("target"), node.Get("update"), node.Get("copy"), node.Get("remove")
	removes, updates := remove.Value() == true, update != nil && update.Kind != source.Null
	switch {
	case target == nil || target.Kind != source.String:
		diags.Faultf(node.At(), "an action needs a target, such as $.paths['/user.get'].post")
	case remove != nil && remove.Kind != source.Bool:
		diags.Faultf(remove.At(), "remove must be true or false, not %s", remove.Describe())
	case from != nil && !strict:
		diags.Faultf(from.KeyAt(), `copy is not part of Overlay 1.0; start the file with "overlay: 1.1.0"`)
	case from != nil && from.Kind != source.String:
		diags.Faultf(from.At(), "copy must be JSONPath, such as $.components.schemas.User, not %s", from.Describe())
	case removes:
		for _, idle := range []*source.Node{update, from} {
			if idle != nil {
				diags.Warnf(idle.KeyAt(), "updates with no effect", "this %s has no effect beside remove: true; give it an action of its own", idle.Key)
			}
		}
		read = action{target: readQuery(target, diags)}
		return read, read.target != nil
	case updates && from != nil:
		diags.Faultf(node.At(), "this action has both update and copy, so neither has an effect; give each an action of its own")
	case updates:
		read = action{target: readQuery(target, diags), update: update, strict: strict}
		return read, read.target != nil
	case from != nil:
		read = action{target: readQuery(target, diags), copy: readQuery(from, diags), strict: strict}
		return read, read.target != nil && read.copy != nil
	default:
		diags.Faultf(node.At(), "this action does nothing; give it an update, or remove: true")
	}
	return read, false
}

// readQuery returns nil after a fault.
func readQuery(text *source.Node, diags *diag.List) *query {
	q, err := parseQuery(text)
	if errors.Is(err, errTooDeep) {
		diags.Faultf(text.At(), "this %s can't be read, since %s", text.Key, err)
	} else if err != nil {
		diags.Faultf(text.At(), "this %s is not JSONPath: %s; start it with $, and put a name that has signs or starts with a digit in brackets, "+
			"as in $.paths['/user.get'].post.responses['200']", text.Key, strings.TrimPrefix(err.Error(), "jsonpath: "))
	}
	return q
}

// checkKeys refuses an unknown key, which is most often a part of the update that lacks its indentation.
func checkKeys(node *source.Node, diags *diag.List, known ...string) (sound bool) {
	sound = true
	for member := range node.All {
		key := member.Key
		if isOurs := key == "x-ignore-sign" || strings.HasPrefix(key, "x-rop"); isOurs {
			diags.Faultf(member.KeyAt(), "%s has no effect here; indent it under an action's update", key)
			sound = false
		} else if !slices.Contains(known, key) && !strings.HasPrefix(key, "x-") {
			diags.Faultf(member.KeyAt(), "an overlay has no key %q here; %s", key, diag.Advise(key, known))
			sound = false
		}
	}
	return sound
}
