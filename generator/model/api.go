// Package model is the language-neutral description of a platform. Signing, encoding and retry
// safety are already decided here, so that a back end makes no protocol decision.
//
// Wire names and values are exactly as the spec has them, and documentation may hold any
// character: whoever writes either into code or a page must escape it.
package model

import (
	"github.com/ropgen/ropgen/generator/diag"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// API is a whole platform, or one partner's share of it.
type API struct {
	Title       string
	Description string
	// Version is info.version, as written.
	Version string
	License string
	Contact Contact
	// ServerURL is the spec's first server with its variables filled in. It is empty when the
	// spec has no absolute one.
	ServerURL string
	Profile   rop.Profile
	// Preset names the preset that Profile started from, and is empty for an API that was built by hand.
	Preset string
	// Codes has the platform's code for each failure that it has one for, by Rop's constant. Nil stands for Rop's own.
	Codes map[rop.Code]string
	// JSONP is the parameter that the gateway takes for JSONP, and MethodFromPath is x-rop's methodFrom: path.
	JSONP          string
	MethodFromPath bool
	// Unsigned means that no call is signed. Each method is then marked Unsigned too.
	Unsigned bool
	// ReplySign is the member that signs a reply, or empty. It is set only if the digest is RSA. NeedsPlatformKey
	// then means that a client is refused without the platform's key; otherwise replies are checked once it has one.
	ReplySign        string
	NeedsPlatformKey bool
	// Events is sorted by Name. If there are any, Sender says how they are sent, with every default filled in.
	Events      []*Event
	Sender      rop.WebhookRules
	SenderStyle SenderStyle
	// Groups is sorted by Name.
	Groups []*Group
	// Methods is sorted by Name, then Version.
	Methods []*Method
	// Types holds every object and enum that a method or an event reaches, requests included, sorted by ID.
	Types []*Named
}

// Contact is who answers for the platform.
type Contact struct {
	Name  string
	Email string
	URL   string
}

// Group is the methods that share a first tag or, lacking one, a first name segment.
type Group struct {
	Name string
	// Rename is x-rop-name, here and on the other parts of the model.
	Rename string
	Doc    string
	// Methods is sorted like API.Methods.
	Methods []*Method
	At      diag.Locator
}

// Method is one version of one service.
type Method struct {
	Name    string
	Version string
	Rename  string
	Group   string
	Tags    []string
	Summary string
	Doc     string
	// Verb is GET or POST.
	Verb         string
	Deprecated   bool
	Unsigned     bool
	NeedsSession bool
	// Idempotent is true for a GET and for x-rop-idempotent.
	Idempotent bool
	// Request has a field for each business parameter. Every method has its own, even with no
	// fields, so that a first parameter can be added without breaking callers.
	Request *Named
	// Result is nil for a method with no result and for a download. It may be of any kind but File.
	Result    *Type
	ResultDoc string
	// ResultExample is the spec's example of a reply, in the form of Field.Example.
	ResultExample any
	// Download is the media type of a streamed result, and empty for other methods.
	Download string
	// Profile is nil unless the method's settings differ from the API's. It is then whole, and methods with equal
	// settings share one pointer. Only the system timestamp keeps the API's time zone.
	Profile *rop.Profile
	// Routes is empty unless the operation has servers of its own.
	Routes []Route
	// Paging is nil unless the spec has x-rop-paging.
	Paging *Paging
	At     diag.Locator
}

// ID identifies the method within an API.
func (m *Method) ID() string { return m.Name + "@" + m.Version }
