package publish

import "testing"

func TestPlaceholders(t *testing.T) {
	for name, want := range map[string]bool{
		"example.com/shop": true, "git.example.com/shop/sdk": true, "com.example:shop": true, "@example/shop": true, "example/shop": true,
		"my-platform": true, "cn.shop:my-platform-acme": true,
		"shop": false, "@shop/example": false, "com.examples:shop": false, "notexample.com/shop": false, "academy-platform": false,
	} {
		if placeholder.MatchString(name) != want {
			t.Errorf("%s: want %v", name, want)
		}
	}
}

func TestTheWaysToWriteARepository(t *testing.T) {
	for _, address := range []string{
		"git.example.com/shop/sdk", "git.example.com/shop/sdk.git", "https://git.example.com/shop/sdk/", "git@git.example.com:shop/sdk.git",
		"ssh://git@git.example.com:2222/shop/sdk.git", "git.example.com:/shop/sdk",
	} {
		if got := repositoryName(address); got != "git.example.com/shop/sdk" {
			t.Errorf("%s: got %s", address, got)
		}
	}
}

func TestSonatypesStagingHostsAreKnown(t *testing.T) {
	for origin, want := range map[string]bool{"https://staging.sonatype.com": true, "https://sonatype.example.com": false} {
		if sonatypeStaging.MatchString(origin) != want {
			t.Errorf("%s: want %v", origin, want)
		}
	}
}
