package gateway

import (
	"errors"

	"github.com/ropgen/ropgen/gateway/internal/form"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// unpack sets the call's Params to the members of its pack, the JSON object that holds a method's parameters, and to
// the parameters that belong beside the pack. One that was sent in the wrong place is left out.
func unpack(call *Call) *rejection {
	rules := call.api.Profile.Request
	if rules.Pack == "" {
		return nil
	}
	call.BesidePack, call.Params = call.Params, map[string]string{}
	for name, value := range call.BesidePack {
		if !rules.Packs(name) {
			call.Params[name] = value
		}
	}
	pack := call.BesidePack[rules.Pack]
	delete(call.BesidePack, rules.Pack)
	if rop.IsBlank(pack) {
		return nil
	}
	members, err := form.Unpack(pack, rules.PackEncoded)
	if errors.Is(err, form.ErrJSON) {
		return reject(rop.CodeInvalidArgument, "isv.invalid-parameter:"+rules.Pack, "%s must be a JSON object", "参数 %s 必须是 JSON 对象", rules.Pack)
	} else if err != nil {
		return rejectForm(err)
	}
	if name, found := members.Repeated(); found {
		return rejectRepeated(name)
	}
	for _, member := range members {
		if call.rule().IsUpload(member.Name) {
			return rejectUpload("%s is a file, which goes beside the JSON", "%s 是文件，不能放在 JSON 中", member.Name)
		}
		if !member.IsNull() && rules.Packs(member.Name) {
			call.Params[member.Name] = member.Value
		}
	}
	return nil
}
