package rop

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"os"
	"reflect"
	"strconv"
	"strings"
	"time"
)

// Only an SDK whose spec has webhooks has the files whose names start with webhooks.

// WebhookRules say how a platform signs its notifications, and where one has the parts of its events.
// A place is "header:NAME", or else a name among the pairs, or else a dotted path in the body.
type WebhookRules struct {
	// Sign is the place of the signature.
	Sign string
	// Query and Form make pairs of the URL's query and of a form body. HeaderList names a header that lists further headers to be pairs.
	Query, Form bool
	HeaderList  string
	Digest      Digest
	// Signature is as for calls, but its text may also hold {body} and {url}.
	Signature SignatureRules
	// Blank is "skip" to leave blank values out of the signature, "empty" to leave out only empty ones, and otherwise "sign".
	Blank string
	// These are places, and any may be empty. With no Data, an event's data is the body, or else the pairs.
	Type, ID, Time, AppKey, Data string
	// DefaultType is the type of an event that names none.
	DefaultType string
	Ack         Ack
}

// Ack is the answer that tells a sender that its notification arrived. Its status is 200.
type Ack struct{ ContentType, Body string }

// EventKind describes one of the spec's events.
type EventKind struct {
	// Data points to a struct of the type of the event's data. It is nil for free-form data.
	Data any
	// Ack takes the place of the rules' own, unless it is empty.
	Ack Ack
}

// Event is something that happened on the platform. A sender may deliver the same event more than once.
type Event struct {
	Type string
	// ID and Time are zero unless the sender gives them.
	ID   string
	Time time.Time
	// Data points to the struct that the spec has for the type. For any other type it is a free-form value.
	Data any
}

// WebhookConfig is what a receiver of notifications knows.
type WebhookConfig struct {
	// AppKey and Secret default to ROP_APP_KEY and ROP_APP_SECRET, if neither is set.
	AppKey string
	Secret Secret
	// PublicKey is the platform's RSA key, which is used in place of the secret if the platform signs with RSA.
	// It defaults to ROP_PLATFORM_KEY.
	PublicKey string
	// MaxAge refuses older events, unless it is zero. A sender's retries keep their time, and may go on for a day.
	MaxAge time.Duration
	// MaxBodyBytes defaults to 1 MiB.
	MaxBodyBytes int64
}

// WebhookError is a notification that must not be acted on, or acknowledged.
type WebhookError struct{ Err error }

func (e *WebhookError) Error() string { return "rop: the notification is refused: " + e.Err.Error() }

func (e *WebhookError) Unwrap() error { return e.Err }

// Webhooks verifies and reads notifications. It uses no network, and is safe to share between goroutines.
type Webhooks struct {
	platform     *platform
	rules        WebhookRules
	kinds        map[string]EventKind
	appKey       string
	maxAge       time.Duration
	maxBodyBytes int64
	// A function hides the secret from fmt and from anything else that prints by reflection.
	secret func() string
	verify verifier
}

// NewWebhooks returns a receiver for a platform's events, whose kinds are listed by type. Its error is a *RefusedError.
func NewWebhooks(profile Profile, rules WebhookRules, kinds map[string]EventKind, config WebhookConfig) (*Webhooks, error) {
	if config.AppKey == "" && config.Secret == "" {
		config.AppKey, config.Secret = os.Getenv("ROP_APP_KEY"), Secret(os.Getenv("ROP_APP_SECRET"))
	}
	rules.Signature = rules.Signature.resolved(rules.Digest)
	w := &Webhooks{
		rules: rules, kinds: kinds, appKey: config.AppKey, secret: func() string { return string(config.Secret) },
		maxAge: config.MaxAge, maxBodyBytes: cmp.Or(config.MaxBodyBytes, 1<<20),
	}
	var err error
	switch {
	case w.appKey == "" && (rules.AppKey != "" || w.signs("{appKey}")):
		err = errors.New("there is no app key: set AppKey, or leave out both it and Secret and set ROP_APP_KEY")
	case w.maxAge < 0 || w.maxBodyBytes < 0:
		err = errors.New("MaxAge and MaxBodyBytes can't be negative")
	case w.maxAge > 0 && rules.Time == "":
		err = errors.New("MaxAge can't be checked, since this platform's notifications have no time")
	case rules.Digest == RSASHA256 && newRSAVerifier != nil:
		w.verify, err = newRSAVerifier(cmp.Or(config.PublicKey, os.Getenv("ROP_PLATFORM_KEY")), rules.Signature.Output)
	case config.Secret == "":
		err = errors.New("there is no secret: set Secret, or leave out both it and AppKey and set ROP_APP_SECRET")
	default:
		w.verify = w.verifyWithSecret
	}
	if err == nil {
		w.platform, err = newPlatform(profile)
	}
	if err != nil {
		return nil, &RefusedError{Err: err}
	}
	return w, nil
}

// ParseRequest is Parse for a request whose body nobody has read. If the platform signs the URL, call Parse
// instead, since a request doesn't know the URL that it was sent to.
func (w *Webhooks) ParseRequest(request *http.Request) ([]Event, error) {
	body, err := readUpTo(request.Body, request.ContentLength, w.maxBodyBytes)
	if err != nil {
		return nil, &WebhookError{fmt.Errorf("its body can't be read: %w", err)}
	}
	return w.Parse(request.URL.String(), request.Header, body)
}

// Parse verifies a notification and returns its events. It needs the URL with its query, and the body, exactly
// as they came. Its error is a *WebhookError.
func (w *Webhooks) Parse(url string, header http.Header, body []byte) ([]Event, error) {
	if int64(len(body)) > w.maxBodyBytes {
		return nil, &WebhookError{fmt.Errorf("its body is longer than the limit of %d bytes", w.maxBodyBytes)}
	}
	message := &notification{url: url, header: header, body: string(body)}
	if err := w.authenticate(message); err != nil {
		return nil, &WebhookError{err}
	}
	events, err := w.readEvents(message)
	if err != nil {
		return nil, &WebhookError{err}
	}
	return events, nil
}

// Ack returns the answer to a notification with these events. Send it only once they are safely stored or handled.
func (w *Webhooks) Ack(events []Event) Ack {
	if len(events) == 0 {
		return w.rules.Ack
	}
	return cmp.Or(w.kinds[events[0].Type].Ack, w.rules.Ack)
}

// readEvents takes a notification that holds only what was signed.
func (w *Webhooks) readEvents(message *notification) ([]Event, error) {
	root, err := parseNotificationBody(message)
	if err != nil {
		return nil, fmt.Errorf("its body is unreadable: %w", err)
	}
	items := []node{*root}
	if root.kind == nodeArray {
		items = root.children
	}
	events := make([]Event, len(items))
	for i := range items {
		if events[i], err = w.readEvent(message, &items[i]); err != nil {
			return nil, err
		}
	}
	return events, nil
}

// parseNotificationBody goes by the body's first character, and not by its content type, which nobody signs.
// With no body, the pairs stand in for one.
func parseNotificationBody(message *notification) (*node, error) {
	switch start := strings.TrimLeft(message.body, "\uFEFF"+xmlSpace); {
	case start == "":
		return &message.pairs, nil
	case !strings.ContainsAny(start[:1], "{[<"):
		form := &node{kind: nodeObject}
		return form, cmp.Or(appendPairs(form, message.body), checkRepeats(form))
	}
	root, err := parseReply(message.body, "")
	if err != nil {
		return nil, err
	}
	return root, checkRepeats(root)
}

func (w *Webhooks) readEvent(message *notification, item *node) (event Event, err error) {
	textAt := func(place string) string { return message.find(place, item).text }
	event = Event{Type: cmp.Or(textAt(w.rules.Type), w.rules.DefaultType), ID: textAt(w.rules.ID)}
	if w.rules.AppKey != "" && textAt(w.rules.AppKey) != w.appKey {
		return event, fmt.Errorf("it is for another app: its %s is not this app's key", w.rules.AppKey)
	}
	if event.Time, err = w.readTime(trimSpace(textAt(w.rules.Time))); err != nil {
		return event, err
	}
	// An event with no time has the zero time, and so is too old as well.
	if w.maxAge > 0 && time.Since(event.Time) > w.maxAge {
		return event, fmt.Errorf("its time is missing, or older than the greatest age of %v", w.maxAge)
	}
	if w.rules.Data != "" {
		item = message.find(w.rules.Data, item)
	}
	if event.Data, err = w.readData(item, w.kinds[event.Type]); err != nil {
		return event, fmt.Errorf("the data of %.80q is unreadable: %s", event.Type, describe(splitField(withSubject("it", err))))
	}
	return event, nil
}

// readTime takes up to 11 digits for Unix seconds, since one sender may use both seconds and milliseconds.
func (w *Webhooks) readTime(text string) (time.Time, error) {
	if text == "" {
		return time.Time{}, nil
	}
	if seconds, err := strconv.ParseInt(text, 10, 64); err == nil && len(text) <= 11 {
		return w.platform.inZone(time.Unix(seconds, 0)), nil
	}
	if t, fits := w.platform.readTime(&node{kind: nodeString, text: text}, &w.platform.timestampFormat); fits {
		return w.platform.inZone(t), nil
	}
	return time.Time{}, fmt.Errorf("its %s is not a time", w.rules.Time)
}

func (w *Webhooks) readData(data *node, kind EventKind) (any, error) {
	// Some senders put JSON in a string. Any other text stays as it is.
	if inner, err := parseJSON(data.text); err == nil && (inner.kind == nodeObject || inner.kind == nodeArray) {
		if err := checkRepeats(inner); err != nil {
			return nil, err
		}
		data = inner
	}
	if kind.Data == nil {
		return data.freeForm(), nil
	}
	target := reflect.New(reflect.TypeOf(kind.Data)).Elem()
	s, err := shapeOf(target.Type())
	if err != nil {
		return nil, err
	}
	isSet, err := decoder{platform: w.platform}.decode(data, s, target)
	if err == nil && !isSet {
		err = errors.New("is missing")
	}
	return target.Interface(), err
}
