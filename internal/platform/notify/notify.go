// Package notify writes and signs notifications as a platform sends them, for ropgen trigger and package gateway.
package notify

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Message is one event on its way to one partner.
type Message struct {
	URL string
	// Secret is the partner's or, with RSA, the platform's private key.
	AppKey, Secret string
	// ID and Time default to those in Data, and then to a random id and the present.
	ID   string
	Time time.Time
	// Data is nil, a struct or a map, as a call's request is.
	Data any
}

// draft is a notification in the making.
type draft struct {
	api    *model.API
	event  *model.Event
	url    *url.URL
	header http.Header
	// The query starts as the URL's own, if that is signed.
	query, form url.Values
	body        string
}

// NewRequest returns a signed notification of an event.
func NewRequest(ctx context.Context, api *model.API, event *model.Event, m Message) (*http.Request, error) {
	d := &draft{api: api, event: event, header: http.Header{}, query: url.Values{}, form: url.Values{}}
	var err error
	switch d.url, err = url.Parse(m.URL); {
	case err != nil || d.url.Scheme != "http" && d.url.Scheme != "https" || d.url.Hostname() == "":
		return nil, errors.New("the URL must be like https://example.com/notifications")
	case m.Secret == "":
		return nil, errors.New("there is no secret")
	case m.AppKey == "" && NeedsAppKey(api):
		return nil, errors.New("there is no app key")
	case api.Sender.Query:
		if d.query, err = url.ParseQuery(d.url.RawQuery); err != nil {
			return nil, errors.New("the URL's query is not correctly encoded")
		}
	}
	d.url.Fragment = ""
	if err := d.fill(m); err != nil {
		return nil, err
	}
	if err := d.sign(m); err != nil {
		return nil, err
	}
	if len(d.form) > 0 {
		d.setBody(formType, d.form.Encode())
	}
	request, err := http.NewRequestWithContext(ctx, event.Verb, d.address(), strings.NewReader(d.body))
	if err == nil {
		request.Header = d.header
	}
	return request, err
}

// NeedsAppKey reports whether a notification names or signs its partner's app key.
func NeedsAppKey(api *model.API) bool {
	return api.Sender.AppKey != "" || strings.Contains(api.Sender.Signature.Text, "{appKey}")
}

func (d *draft) signs(placeholder string) bool {
	return strings.Contains(d.api.Sender.Signature.Text, placeholder)
}

func (d *draft) address() string {
	if d.api.Sender.Query {
		d.url.RawQuery = d.query.Encode()
	}
	return d.url.String()
}

func (d *draft) setBody(contentType, body string) {
	d.header.Set("Content-Type", contentType)
	d.body = body
}

// senderPairs returns the query or the form, whichever holds the pairs that the sender adds to the event's data.
func (d *draft) senderPairs() url.Values {
	if d.api.Sender.Query {
		return d.query
	}
	return d.form
}

// metaField is a value that is sent beside an event's data: its type, id, time or app key.
type metaField struct {
	place, text string
	isNumber    bool
	// isDefault means that the caller gave no value, so one that the data has at the same place wins.
	isDefault bool
}

func (d *draft) metaFields(m Message) ([]metaField, error) {
	s, p := d.api.Sender, d.api.Profile
	format := cmp.Or(p.Timestamp, p.DateFormat)
	pattern, err := rop.ParseDatePattern(format)
	metaFields := []metaField{
		{place: s.Type, text: d.event.Type, isNumber: d.api.SenderStyle.NumericType && integer.MatchString(d.event.Type)},
		{place: s.AppKey, text: m.AppKey},
		{place: s.ID, text: cmp.Or(m.ID, rand.Text()), isDefault: m.ID == ""},
		{
			place: s.Time, text: pattern.Format(cmp.Or(m.Time, time.Now()).In(p.Location())),
			isNumber: profile.IsUnixTime(format), isDefault: m.Time.IsZero(),
		},
	}
	return slices.DeleteFunc(metaFields, func(each metaField) bool { return each.place == "" }), err
}

var integer = regexp.MustCompile(`^(0|[1-9]\d*)$`)

// fill puts the data and the meta fields where a receiver looks for them.
func (d *draft) fill(m Message) error {
	s := d.api.Sender
	metaFields, err := d.metaFields(m)
	if err != nil {
		return err
	}
	dataInPairs := d.sendsDataAsPairs()
	if dataInPairs {
		if err := d.setPairs(m.Data); err != nil {
			return err
		}
	}
	// Beside a body, the meta fields are in a signed query if there is one, unless the body has an envelope for them.
	metaInPairs := dataInPairs || d.signs("{pairs}") && s.Query && s.Data == ""
	var inBody []metaField
	for _, each := range metaFields {
		switch name, isHeader := strings.CutPrefix(each.place, profile.HeaderPlace); {
		case isHeader:
			d.header.Set(name, each.text)
		case !metaInPairs:
			inBody = append(inBody, each)
		case !each.isDefault || !d.query.Has(name) && !d.form.Has(name):
			d.form.Del(name)
			d.senderPairs().Set(name, each.text)
		}
	}
	if metaInPairs {
		d.addSystemPairs(m.AppKey)
	}
	if dataInPairs {
		return nil
	}
	return d.writeBody(m.Data, inBody)
}

// sendsDataAsPairs reports whether the event's data goes in the query or a form, and not in a body of its own.
func (d *draft) sendsDataAsPairs() bool {
	if !d.signs("{body}") {
		return true // A receiver reads only what is signed.
	}
	if d.event.Verb == http.MethodGet {
		return true // A GET has no body.
	}
	return d.event.Format == "form" && d.api.Sender.Form
}

// addSystemPairs adds what platforms send with calls and notifications alike, such as Alipay's sign_type.
func (d *draft) addSystemPairs(appKey string) {
	pairs, _ := url.ParseQuery(d.api.Profile.Constants)
	if name := d.api.Profile.Params.AppKey; name != "" && appKey != "" {
		pairs.Set(name, appKey)
	}
	for name, values := range pairs {
		if !d.query.Has(name) && !d.form.Has(name) {
			d.senderPairs()[name] = values
		}
	}
}

var templatePiece = regexp.MustCompile(`\{[^{}]*\}`)

func (d *draft) sign(m Message) error {
	s := d.api.Sender
	d.query.Del(s.Sign)
	d.form.Del(s.Sign)
	params, err := d.signedPairs()
	if err != nil {
		return err
	}
	by := rop.Signer{Method: d.event.Type, AppKey: m.AppKey, Secret: m.Secret}
	// The template is filled piece by piece, so that nothing in the body is taken for a placeholder.
	text := templatePiece.ReplaceAllStringFunc(s.Signature.Text, func(piece string) string {
		switch piece {
		case "{body}":
			return d.body
		case "{url}":
			return d.address()
		default:
			return rop.Profile{Signature: rop.SignatureRules{Text: piece, Pair: s.Signature.Pair, Join: s.Signature.Join}}.SignedText(by, params)
		}
	})
	signature, err := SignText(s.Digest, s.Signature.Output, m.Secret, text)
	if name, isHeader := strings.CutPrefix(s.Sign, profile.HeaderPlace); isHeader {
		d.header.Set(name, signature)
	} else if d.signs("{url}") {
		d.form.Set(name, signature)
	} else {
		d.senderPairs().Set(name, signature)
	}
	return err
}

// SignText returns the signature of exactly this text.
func SignText(digest rop.Digest, output rop.Output, secret, text string) (string, error) {
	verbatim := rop.Profile{Digest: digest, Signature: rop.SignatureRules{Text: "{pairs}", Pair: "{value}", Output: output}}
	return verbatim.Sign(rop.Signer{Secret: secret}, []rop.Param{{Value: text}})
}

func (d *draft) signedPairs() (params []rop.Param, err error) {
	s := d.api.Sender
	for _, pairs := range []url.Values{d.query, d.form} {
		for name, values := range pairs {
			if len(values) > 1 || d.query.Has(name) && d.form.Has(name) {
				return nil, fmt.Errorf("%q would be sent twice; remove it from the URL's query", name)
			}
			isSkipped := s.Blank == "skip" && rop.IsBlank(values[0]) || s.Blank == "empty" && values[0] == ""
			if name != "" && !isSkipped && !slices.Contains(strings.Fields(s.Signature.Unsigned), name) {
				params = append(params, rop.Param{Name: name, Value: values[0]})
			}
		}
	}
	return params, nil
}
