package rop

import (
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"
)

// platform is a profile that has been checked, with its patterns parsed.
type platform struct {
	Profile
	zone, standard              *time.Location
	dateFormat, timestampFormat DatePattern
	constants                   []Param
	// statuses pairs the path of each status in a reply with the list of its values that mean success.
	statuses []Param
	// metadataKeys holds the names of the status and of the parts of a failure, which are never part of a result.
	metadataKeys []string
}

// methodPlatforms caches the platform of each Method.Profile.
var methodPlatforms sync.Map

func newPlatform(profile Profile) (*platform, error) {
	profile = profile.Resolved()
	// Signing nothing tests the digest. RSA fails that test for lack of a key, so it need only be linked in.
	if _, err := profile.Sign(Signer{}, nil); err != nil && (profile.Digest != RSASHA256 || signRSA == nil) {
		return nil, fmt.Errorf("the digest %q is unknown: start from RopProfile or TopProfile", profile.Digest)
	}
	zone, err := profile.location()
	if err != nil {
		return nil, err
	}
	p := &platform{Profile: profile, zone: zone, standard: profile.standardZone()}
	if p.constants, err = parseQuery(p.Constants); err != nil {
		return nil, errors.New("the constants are not a query")
	}
	r := &p.Reply
	if p.statuses, err = parseQuery(r.OKIfPresent); err != nil {
		return nil, errors.New("the reply's OKIfPresent is not a query")
	}
	p.statuses = append([]Param{{r.Status, r.OK}}, p.statuses...)
	p.metadataKeys = strings.Split(strings.Join([]string{r.Status, r.Code, r.Message, r.SubCode, r.SubMessage, r.RequestID}, "|"), "|")
	if p.dateFormat, err = ParseDatePattern(p.DateFormat); err != nil {
		return nil, err
	}
	if p.Timestamp != "" {
		p.timestampFormat, err = ParseDatePattern(p.Timestamp)
	}
	return p, err
}
