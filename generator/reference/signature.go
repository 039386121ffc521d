package reference

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/ropgen/ropgen/generator/internal/locale"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sample"
	"github.com/ropgen/ropgen/generator/sdk"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// The made-up values of the worked call.
const (
	exampleAppKey  = "12345678"
	exampleSecret  = "example-secret"
	exampleSession = "example-session"
	exampleNonce   = "0123456789abcdef0123456789abcdef"
	exampleSeconds = 1767323045
)

// step is a paragraph of the worked signature, and the parameters or the exact text that it speaks of.
type step struct {
	Text   string       `json:"text"`
	Params []shownParam `json:"params,omitempty"`
	Code   string       `json:"code,omitempty"`
}

type shownParam struct {
	Name     string `json:"name"`
	Value    string `json:"value"`
	Unsigned bool   `json:"unsigned,omitempty"`
}

// workedSignature signs one call step by step. It has no steps if no call is signed.
func workedSignature(in *sdk.Input) ([]step, error) {
	method, arguments := signedCall(in.API)
	docs, profile := in.Docs, in.API.ProfileOf(method).Resolved()
	if method == nil {
		return nil, nil
	}
	params, err := paramsOf(in.API, method, arguments)
	if _, refused := errors.AsType[*rop.RefusedError](err); refused {
		return nil, nil // No SDK could make this call either, and the rest of the reference still holds.
	} else if err != nil {
		return nil, err
	}
	var signed []rop.Param
	for _, param := range params {
		if !param.Unsigned {
			signed = append(signed, rop.Param{Name: param.Name, Value: param.Value})
		}
	}
	signer := rop.Signer{Method: method.Name, Version: method.Version, AppKey: exampleAppKey, Secret: exampleSecret}
	rules, output := profile.Signature, outputName(docs, profile.Signature.Output)
	joining := docs.Say("run them together")
	if rules.Join != "" {
		joining = docs.Say("join them by %q", rules.Join)
	}
	steps := []step{{
		Text: docs.Say("The SDKs sign for you. To sign in another language, check your code against this call to %s, whose app key is %s.",
			method.Name, exampleAppKey),
	}, {
		Text: selectionText(docs, profile), Params: params,
	}, {
		Text: docs.Say("Write each signed parameter as %s, with its value not yet URL-encoded, and %s. Put that for {pairs} in %s:",
			rules.Pair, joining, rules.Text),
		Code: profile.SignedText(signer, signed),
	}}
	if profile.Digest == rop.RSASHA256 {
		return append(steps, step{
			Text: docs.Say("Sign that text in UTF-8 with your private key, by SHA256withRSA (PKCS #1 v1.5). Write the signature in %s, and send it as %s. With the text in text.txt and no line break after it, this makes the same bytes:",
				output, profile.Params.Sign),
			Code: "openssl dgst -sha256 -sign private.pem -out signature.bin text.txt",
		}), nil
	}
	steps[0].Text = docs.Sentences(steps[0].Text, docs.Say("Its made-up secret is %s.", exampleSecret))
	digest := strings.ToUpper(string(profile.Digest))
	if strings.HasPrefix(digest, "HMAC") {
		digest = docs.Say("%s, keyed by the secret,", digest)
	}
	signature, err := profile.Sign(signer, signed)
	return append(steps, step{
		Text: docs.Say("Take the %s of that text in UTF-8. Write it in %s, and send it as %s:", digest, output, profile.Params.Sign),
		Code: signature,
	}), err
}

func selectionText(docs locale.Language, profile rop.Profile) string {
	sentences := []string{docs.Say("Sort the parameters by name, in ASCII order. Uploads and parameters marked as not signed stay out of the signature.")}
	if profile.OmitBlank {
		sentences = append(sentences, docs.Say("Send no parameter whose value is blank."))
	}
	if pack := profile.Request.Pack; pack != "" {
		sentences = append(sentences, docs.Say("The method's own parameters go together in %s, which is signed just as it is sent.", pack))
		if beside := strings.Fields(profile.Request.Unpacked); len(beside) > 0 {
			sentences = append(sentences, docs.Say("These go beside it: %s.", docs.List(beside)))
		}
	}
	return docs.Sentences(sentences...)
}

func outputName(docs locale.Language, output rop.Output) string {
	return map[rop.Output]string{rop.UpperHex: docs.Say("upper-case hex"), rop.LowerHex: docs.Say("lower-case hex"), rop.Base64: "base64"}[output]
}

// signedCall picks the first signed method whose example has only plain arguments. Failing that it takes the
// first signed one, with those that are plain.
func signedCall(api *model.API) (chosen *model.Method, arguments map[string]any) {
	for _, method := range api.Methods {
		if method.Unsigned {
			continue
		}
		members, plain := sample.Arguments(method), map[string]any{}
		for _, member := range members {
			if value := plainValue(member.Value); value != nil {
				plain[member.Field.Name] = value
			}
		}
		if len(plain) > 0 && len(plain) == len(members) {
			return method, plain
		} else if chosen == nil {
			chosen, arguments = method, plain
		}
	}
	return chosen, arguments
}

func plainValue(value sample.Value) any {
	kind := value.Type.Kind
	if kind == model.Enum {
		kind = value.Type.Named.Base
	}
	switch {
	case kind == model.Int32 || kind == model.Int64:
		return json.Number(value.Text)
	case kind == model.Bool:
		return value.Text == "true"
	case kind == model.String && value.Text == sdk.OneLine(value.Text): // A table can't show any other faithfully.
		return value.Text
	default:
		return nil
	}
}

// formRecorder is a transport that keeps a request's form, and connects to nothing.
type formRecorder struct{ request *http.Request }

func (c *formRecorder) RoundTrip(request *http.Request) (*http.Response, error) {
	c.request = request.Clone(request.Context())
	return nil, cmp.Or(c.request.ParseForm(), errors.ErrUnsupported)
}

// paramsOf returns the parameters that the runtime would send for a call, sorted and without the signature. The
// timestamp and the nonce get fixed values, so that the reference is the same on every run.
func paramsOf(api *model.API, method *model.Method, arguments map[string]any) ([]shownParam, error) {
	profile := api.ProfileOf(method)
	repeatable := profile.Resolved()
	repeatable.Params.Timestamp, repeatable.Params.Nonce, repeatable.Params.Sign = "", "", ""
	repeatable.Digest, repeatable.Request.Body, repeatable.Request.Path = rop.MD5, rop.FormBody, ""
	var caught formRecorder
	options := []rop.Option{
		rop.WithURL("https://gateway.invalid/"), rop.WithCredentials(exampleAppKey, exampleSecret),
		rop.WithHTTPClient(&http.Client{Transport: &caught}), rop.WithRetries(0),
	}
	if method.NeedsSession && profile.Params.Session != "" {
		options = append(options, rop.WithSession(exampleSession))
	}
	client, err := rop.NewClient(repeatable, options...)
	if err == nil {
		err = client.Call(context.Background(), rop.Method{Name: method.Name, Version: method.Version}, arguments, nil)
	}
	if caught.request == nil {
		return nil, err
	}
	form := caught.request.Form
	if profile.Params.Timestamp != "" && profile.Timestamp != "" {
		pattern, err := rop.ParseDatePattern(profile.Timestamp)
		if err != nil {
			return nil, err
		}
		form.Set(profile.Params.Timestamp, pattern.Format(time.Unix(exampleSeconds, 0).In(api.Profile.Location())))
	}
	if profile.Params.Nonce != "" {
		form.Set(profile.Params.Nonce, exampleNonce)
	}
	unsigned := strings.Fields(profile.Signature.Unsigned)
	for _, field := range method.Request.Fields {
		if field.Unsigned && !profile.Request.Packs(field.Name) {
			unsigned = append(unsigned, field.Name)
		}
	}
	var params []shownParam
	for name := range form {
		params = append(params, shownParam{name, form.Get(name), slices.Contains(unsigned, name)})
	}
	slices.SortFunc(params, func(a, b shownParam) int { return rop.CompareNames(a.Name, b.Name) })
	return params, nil
}
