// Package codes lists the failures that SDKs have constants for, and gives them a platform's codes.
package codes

import (
	"cmp"
	"slices"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// The failures that Rop has no code of its own for.
const (
	MissingTimestamp rop.Code = "missing-timestamp"
	InvalidTimestamp rop.Code = "invalid-timestamp"
)

// Code is one of a platform's codes.
type Code struct{ Number, Meaning string }

// Failures lists what a platform may have a code for. Each is known by its number on Rop, and in x-rop by its name.
var Failures = []struct {
	ID            rop.Code
	Name, Meaning string
}{
	{rop.CodeServiceUnavailable, "serviceUnavailable", "The service failed or timed out. It may still have run."},
	{rop.CodeAppNotPermitted, "appNotPermitted", "This app may not call the method."},
	{rop.CodeUserNotPermitted, "userNotPermitted", "This user may not call the method."},
	{rop.CodeUploadRefused, "uploadRefused", "The upload was refused, for its type or size."},
	{rop.CodeWrongVerb, "wrongVerb", "The method doesn't take this HTTP verb."},
	{rop.CodeBadEncoding, "badEncoding", "The request's encoding is wrong."},
	{rop.CodeOverloaded, "overloaded", "The gateway is overloaded."},
	{rop.CodeObsoleteVersion, "obsoleteVersion", "This version of the method is obsolete."},
	{rop.CodeBusinessError, "businessError", "The service refused the call. The sub-errors say why."},
	{rop.CodeMissingSession, "missingSession", "The session is missing."},
	{rop.CodeInvalidSession, "invalidSession", "The session is invalid or has ended."},
	{rop.CodeMissingAppKey, "missingAppKey", "The app key is missing."},
	{rop.CodeInvalidAppKey, "invalidAppKey", "The app key is unknown."},
	{rop.CodeMissingSignature, "missingSignature", "The signature is missing."},
	{rop.CodeInvalidSignature, "invalidSignature", "The signature is wrong. Check the secret."},
	{rop.CodeMissingMethod, "missingMethod", "The method is missing."},
	{rop.CodeInvalidMethod, "invalidMethod", "The method is unknown."},
	{rop.CodeMissingVersion, "missingVersion", "The version is missing."},
	{rop.CodeInvalidVersion, "invalidVersion", "The version is invalid."},
	{rop.CodeUnsupportedVersion, "unsupportedVersion", "The version is not supported."},
	{rop.CodeInvalidFormat, "invalidFormat", "The format is unknown."},
	{rop.CodeMissingArgument, "missingArgument", "A required parameter is missing. The sub-errors say which."},
	{rop.CodeInvalidArgument, "invalidArgument", "A parameter is invalid. The sub-errors say which."},
	{rop.CodeUserOverQuota, "userOverQuota", "The user is over quota."},
	{rop.CodeSessionOverQuota, "sessionOverQuota", "The session is over quota."},
	{rop.CodeAppOverQuota, "appOverQuota", "The app is over its limit of calls."},
	{rop.CodeAppTooFast, "appTooFast", "The app is calling too fast."},
	{MissingTimestamp, "missingTimestamp", "The timestamp is missing."},
	{InvalidTimestamp, "invalidTimestamp", "The timestamp is invalid. Check the clock."},
}

// Number returns a platform's code for the failure that Rop knows by id, or "" if it has none.
func Number(api *model.API, id rop.Code) string {
	if api.Codes != nil {
		return api.Codes[id]
	}
	if id == MissingTimestamp || id == InvalidTimestamp {
		return ""
	}
	return string(id)
}

// Constant is one of an SDK's constants for codes. Name is as in x-rop.
type Constant struct{ Name, Code, Meaning string }

// Constants returns an SDK's constants, one for each failure that Rop has a code for.
// One that the platform has no code for gets a text that no gateway sends.
func Constants(api *model.API) (constants []Constant) {
	for _, failure := range Failures {
		if failure.ID != MissingTimestamp && failure.ID != InvalidTimestamp {
			code := cmp.Or(Number(api, failure.ID), "none-"+string(failure.ID))
			constants = append(constants, Constant{failure.Name, code, failure.Meaning})
		}
	}
	return constants
}

// Of returns a platform's codes, in order.
func Of(api *model.API) []Code {
	var known []Code
	for _, failure := range Failures {
		if number := Number(api, failure.ID); number != "" {
			known = append(known, Code{number, failure.Meaning})
		}
	}
	slices.SortFunc(known, func(a, b Code) int {
		return cmp.Or(len(a.Number)-len(b.Number), cmp.Compare(a.Number, b.Number))
	})
	return known
}
