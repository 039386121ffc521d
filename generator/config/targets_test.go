package config_test

import (
	"testing"

	"github.com/ropgen/ropgen/generator/config"
)

func TestAPartnerHasEitherARepositoryOrAPortal(t *testing.T) {
	settings, _ := load(t, `
publish: {java: {portal: https://portal.example.com, server: shop}}
partners:
  acme: {tags: order}
  globex: {tags: order, publish: {java: {url: https://maven.example.com}}}
`)
	for partner, want := range map[string]config.MavenTarget{
		"acme": {Portal: "https://portal.example.com", Server: "shop"}, "globex": {URL: "https://maven.example.com"},
	} {
		if got := settings.TargetsFor(partner).Java; got != want {
			t.Errorf("%s: got %+v", partner, got)
		}
	}
}
