package model

import (
	"cmp"
	"slices"

	rop "github.com/ropgen/ropgen/runtime/go"
)

// Route sends a method to its own server: a client whose URL is From calls To instead.
type Route struct {
	// From has no slash at its end, and a client's URL is compared without any.
	From, To string
}

// OwnServers returns the URLs that the method's routes lead to, each once.
func (m *Method) OwnServers() (urls []string) {
	for _, route := range m.Routes {
		if !slices.Contains(urls, route.To) {
			urls = append(urls, route.To)
		}
	}
	return urls
}

// ProfileOf returns the settings in force for a method, which may be nil.
func (api *API) ProfileOf(method *Method) *rop.Profile {
	if method == nil {
		return &api.Profile
	}
	return cmp.Or(method.Profile, &api.Profile)
}

// MethodProfiles returns each profile that a method has of its own, once, in the order of the methods.
func (api *API) MethodProfiles() (profiles []*rop.Profile) {
	for _, method := range api.Methods {
		if method.Profile != nil && !slices.Contains(profiles, method.Profile) {
			profiles = append(profiles, method.Profile)
		}
	}
	return profiles
}
