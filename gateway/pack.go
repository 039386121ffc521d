package gateway

import (
	"errors"

	"github.com/ropgen/ropgen/gateway/internal/form"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// unpack makes the pack's members the call's parameters, with those that belong beside it. Nothing in one
// place can pass for a parameter of the other.
func unpack(call *Call) *flaw {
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
	if delete(call.BesidePack, rules.Pack); rop.IsBlank(pack) {
		return nil
	}
	members, err := form.Unpack(pack, rules.PackEncoded)
	if errors.Is(err, form.ErrJSON) {
		return flawed(rop.CodeInvalidArgument, "isv.invalid-parameter:"+rules.Pack, "%s must be a JSON object", "参数 %s 必须是 JSON 对象", rules.Pack)
	} else if err != nil {
		return formFlaw(err)
	}
	if name, found := members.Repeated(); found {
		return repeatFlaw(name)
	}
	for _, member := range members {
		if call.rule().IsUpload(member.Name) {
			return uploadFlaw("%s is a file, which goes beside the JSON", "%s 是文件，不能放在 JSON 中", member.Name)
		}
		if !member.IsNull() && rules.Packs(member.Name) {
			call.Params[member.Name] = member.Value
		}
	}
	return nil
}
