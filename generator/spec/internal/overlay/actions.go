package overlay

import (
	"slices"
	"strings"

	"github.com/theory/jsonpath"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

// action is one change that an overlay makes.
type action struct {
	target *source.Node
	query  *jsonpath.Path
	// update is nil for a removal.
	update *source.Node
}

// readActions returns the sound actions of an overlay, and reports the rest.
func readActions(overlay *source.Node, diags *diag.List) []action {
	version, list := overlay.Get("overlay"), overlay.Get("actions")
	switch {
	case version == nil:
		diags.Faultf(overlay.At(), `this is not an overlay, or its version is missing; start it with "overlay: 1.0.0"`)
		return nil
	case version.Text != "1" && !strings.HasPrefix(version.Text+".", "1.0."):
		diags.Faultf(version.At(), `Overlay version %q is not supported; ropgen reads "overlay: 1.0.0"`, version.Text)
		return nil
	case !checkKeys(overlay, diags, "overlay", "info", "extends", "actions"):
		return nil
	case list == nil || list.Kind != source.List || len(list.Children) == 0:
		diags.Faultf(overlay.At(), `an overlay needs a list of actions, with "- target:" before each`)
		return nil
	}
	var actions []action
	for node := range list.All {
		if read, sound := readAction(node, diags); sound {
			actions = append(actions, read)
		}
	}
	return actions
}

func readAction(node *source.Node, diags *diag.List) (read action, sound bool) {
	if node.Kind == source.Map && !checkKeys(node, diags, "target", "description", "update", "remove") {
		return read, false
	}
	target, update, remove := node.Get("target"), node.Get("update"), node.Get("remove")
	removes := remove.Value() == true
	switch {
	case target == nil || target.Kind != source.String:
		diags.Faultf(node.At(), "an action needs a target, such as $.paths['/user.get'].post")
	case remove != nil && remove.Kind != source.Bool:
		diags.Faultf(remove.At(), "remove must be true or false, not %s", remove.Describe())
	case !removes && (update == nil || update.Kind == source.Null):
		diags.Faultf(node.At(), "this action does nothing; give it an update, or remove: true")
	default:
		query, err := jsonpath.Parse(strings.TrimSpace(target.Text))
		if err != nil {
			diags.Faultf(target.At(), "this target is not JSONPath: %s; start it with $, and put a name that has signs or starts with a digit in brackets, "+
				"as in $.paths['/user.get'].post.responses['200']", strings.TrimPrefix(err.Error(), "jsonpath: "))
			return read, false
		}
		if removes && update != nil {
			diags.Warnf(update.KeyAt(), "updates with no effect", "this update has no effect beside remove: true; give it an action of its own")
			update = nil
		}
		return action{target: target, query: query, update: update}, true
	}
	return read, false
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
