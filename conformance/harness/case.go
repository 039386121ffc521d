// Package harness runs cases through generated SDKs and checks what they send and return.
// It shares no code with a runtime, so that a runtime's mistake can't hide itself.
package harness

import (
	"encoding/json"
	"fmt"
)

// Case is an entry of exchanges.json, with the extensions that conformance/README.md lists.
type Case struct {
	Name string
	Call Call
	// Request is nil when the case says nothing about what is sent.
	Request *Request
	Reply   Reply
	// First holds the replies to the first arrivals. Reply answers the rest.
	First []Reply
	// Gone answers, in place of any other reply, a request with one of its sessions.
	Gone *Gone
	// Respond, if set, works out the reply to each request in place of any other.
	Respond func(*Arrival) *Reply `json:"-"`
	// Connection is empty, "reused", "stale" or "refused".
	Connection string
	// BothForms repeats the case through the SDK's async form.
	BothForms bool
	Expect    Expect
	// Recorded marks an exchange with a real gateway. Another client wrote its JSON and XML, so they
	// compare after parsing, and it makes no claim about observers, raw replies or printed forms.
	Recorded bool `json:"-"`
}

// Gone is the sessions that have ended, and the gateway's way of saying so.
type Gone struct {
	Sessions []string
	Body     string
}

// Call is what the caller does.
type Call struct {
	Spec    string
	Method  string
	Version Text
	Format  string
	AppKey  Text
	Secret  Text
	Session Text
	Args    map[string]any

	// Client and Options hold further settings, under the names of the driver protocol.
	Client  map[string]any
	Options map[string]any
	// Query is appended to the gateway's URL.
	Query    string
	Raw      *RawCall
	Async    bool
	Parallel int
	// All calls the method that yields the items of every page, and Take stops it after so many.
	All  bool
	Take int
	// ViaJSON takes the request, and then the result, to the SDK's JSON form and back.
	ViaJSON bool
}

// RawCall is a call to a method that the spec lacks.
type RawCall struct {
	Method   string            `json:"method"`
	Version  string            `json:"version"`
	Verb     string            `json:"verb"`
	Params   map[string]string `json:"params"`
	Unsigned []string          `json:"unsigned"`
}

// Request is what the gateway must receive.
type Request struct {
	HTTP string
	// Path is what is added to the URL's path. If it is absent, it follows from the call.
	Path string
	// Params holds every parameter. Business holds all but the system's, which then follow from the call.
	Params   map[string]any
	Business map[string]any
	// Unsigned names what the signature leaves out. A recorded exchange leaves that to its spec.
	Unsigned []string
	// Bare names the business parameters that a JSON body has as anything but strings.
	Bare []string
	// Each holds more business parameters for each arrival in turn.
	Each []map[string]any
	// Headers must be among those sent.
	Headers map[string]string
}

// Reply is how the server answers one arrival.
type Reply struct {
	Status      int
	ContentType string
	Body        string
	// Base64 and BodyBase64 each stand for a body that isn't text.
	Base64     []byte
	BodyBase64 []byte
	// Repeat replaces each of its keys in Body by a long text.
	Repeat  map[string]Repetition
	Headers map[string]string
	Gzip    bool
	Fault   string
}

// Repetition is a text written many times over.
type Repetition struct {
	Text  string
	Times int
}

// Expect is the outcome of a call: Error if that is set, and otherwise Result.
type Expect struct {
	Result any
	Error  *ExpectedError
	// Yielded is the items that a loop over pages gave before its error.
	Yielded any
	// Attempts is how often the call is tried, and is 1 if absent.
	Attempts int
	// WaitMs is the least time between the first two arrivals.
	WaitMs int
	// Asked is how often the session provider is asked.
	Asked *int
	// Racy marks a call whose attempts may end before they arrive. Attempts then bounds the arrivals.
	Racy bool
	// OrTransport accepts a transport error in place of the result.
	OrTransport bool
	// WholeBody expects a download to equal the reply's body.
	WholeBody bool
}

// ExpectedError describes a failure. Only the parts that are given are compared.
type ExpectedError struct {
	// Kind is "gateway" if absent.
	Kind        string
	Code        *Text
	SubCodes    []string
	SubMessages []string
	Message     *string
	Solution    *string
	RequestID   *string
	Status      int
	// Constant is which of InvalidSession, MissingMethod and Overloaded the code equals, or empty.
	Constant     *string
	RateLimited  *bool
	RetryAfterMs *int
	// Mentions is a part of the error's text.
	Mentions string
	// AlsoMentions holds further parts.
	AlsoMentions []string
}

// Text is a string that JSON may also spell as a number.
type Text string

// UnmarshalJSON keeps a number's digits.
func (t *Text) UnmarshalJSON(data []byte) error {
	var value any
	if err := decodeJSON(data, &value); err != nil {
		return err
	}
	text, isScalar := scalarText(value)
	if _, isBool := value.(bool); isBool || !isScalar && value != nil {
		return fmt.Errorf("%s is neither text nor a number", data)
	}
	*t = Text(text)
	return nil
}

func scalarText(value any) (text string, isScalar bool) {
	switch value.(type) {
	case string, json.Number, bool:
		return fmt.Sprint(value), true
	default:
		return "", false
	}
}
