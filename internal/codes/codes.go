// Package codes is the one table of how gateways number their failures.
package codes

import (
	"cmp"
	"regexp"
	"slices"

	rop "github.com/ropgen/ropgen/runtime/go"
)

// The failures that Rop has no code of its own for.
const (
	MissingTimestamp rop.Code = "missing-timestamp"
	InvalidTimestamp rop.Code = "invalid-timestamp"
)

// Code is one of a platform's codes.
type Code struct{ Number, Meaning string }

// Each failure is known by its number on Rop. No two share one of TOP's, since a switch needs distinct constants.
var failures = []struct {
	id           rop.Code
	top, meaning string
}{
	{rop.CodeServiceUnavailable, "10", "The service failed or timed out. It may still have run."},
	{rop.CodeAppNotPermitted, "11", "This app may not call the method."},
	{rop.CodeUserNotPermitted, "12", "This user may not call the method."},
	{rop.CodeUploadRefused, "3", "The upload was refused, for its type or size."},
	{rop.CodeWrongVerb, "9", "The method doesn't take this HTTP verb."},
	{rop.CodeBadEncoding, "47", "The request's encoding is wrong."},
	{rop.CodeOverloaded, "", "The gateway is overloaded. The call didn't run, and is retried."},
	{rop.CodeObsoleteVersion, "", "This version of the method is obsolete."},
	{rop.CodeBusinessError, "15", "The service refused the call. The sub-errors say why."},
	{rop.CodeMissingSession, "26", "The session is missing."},
	{rop.CodeInvalidSession, "27", "The session is invalid or has ended."},
	{rop.CodeMissingAppKey, "28", "The app key is missing."},
	{rop.CodeInvalidAppKey, "29", "The app key is unknown."},
	{rop.CodeMissingSignature, "24", "The signature is missing."},
	{rop.CodeInvalidSignature, "25", "The signature is wrong. Check the secret."},
	{rop.CodeMissingMethod, "21", "The method is missing."},
	{rop.CodeInvalidMethod, "22", "The method is unknown."},
	{rop.CodeMissingVersion, "32", "The version is missing."},
	{rop.CodeInvalidVersion, "33", "The version is invalid."},
	{rop.CodeUnsupportedVersion, "34", "The version is not supported."},
	{rop.CodeInvalidFormat, "23", "The format is unknown."},
	{rop.CodeMissingArgument, "40", "A required parameter is missing. The sub-errors say which."},
	{rop.CodeInvalidArgument, "41", "A parameter is invalid. The sub-errors say which."},
	{rop.CodeUserOverQuota, "4", "The user is over quota."},
	{rop.CodeSessionOverQuota, "5", "The session is over quota."},
	{rop.CodeAppOverQuota, "7", "The app is over its limit of calls."},
	{rop.CodeAppTooFast, "", "The app is calling too fast. The call didn't run, and is retried."},
	{MissingTimestamp, "30", "The timestamp is missing."},
	{InvalidTimestamp, "31", "The timestamp is invalid. Check the clock."},
}

// Number returns a platform's code for the failure that Rop knows by id, or "" if it has none.
func Number(profile rop.Profile, id rop.Code) string {
	for _, failure := range failures {
		if failure.id == id && profile.Enveloped {
			return failure.top
		}
	}
	if id == MissingTimestamp || id == InvalidTimestamp {
		return ""
	}
	return string(id)
}

// Of returns a platform's codes, in order.
func Of(profile rop.Profile) []Code {
	var known []Code
	for _, failure := range failures {
		if number := Number(profile, failure.id); number != "" {
			known = append(known, Code{number, failure.meaning})
		}
	}
	slices.SortFunc(known, func(a, b Code) int {
		return cmp.Or(len(a.Number)-len(b.Number), cmp.Compare(a.Number, b.Number))
	})
	return known
}

var quotedNumber = regexp.MustCompile(`["']\d+["']`)

// Renumber gives a runtime's file of constants, in any language, the platform's numbers for Rop's.
// A constant that the platform has no code for gets a text that no gateway sends.
func Renumber(profile rop.Profile, source []byte) []byte {
	return quotedNumber.ReplaceAllFunc(source, func(literal []byte) []byte {
		quote, id := string(literal[:1]), string(literal[1:len(literal)-1])
		return []byte(quote + cmp.Or(Number(profile, rop.Code(id)), "none-"+id) + quote)
	})
}
