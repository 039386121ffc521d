package java_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
)

func runtimeFile(t *testing.T, profile object, name string) (string, bool) {
	t.Helper()
	target, err := generate(t, object{"/a.b": post(object{})}, object{}, profile)
	if err != nil {
		t.Fatal(err)
	}
	content, err := os.ReadFile(filepath.Join(target.Dir, "src/main/java/com/example/limits/rop", name))
	return string(content), err == nil
}

func TestDigestsDifferOnlyByRSA(t *testing.T) {
	constant := regexp.MustCompile(`(?m)^  [A-Z]\w+\(".*\)`)
	plain, _ := runtimeFile(t, object{}, "Digest.java")
	withRSA, _ := runtimeFile(t, object{"digest": "rsa-sha256"}, "Digest.java")
	want := append(constant.FindAllString(plain, -1), `  RSA_SHA256("SHA256withRSA", RsaSigner::sign)`)
	if got := constant.FindAllString(withRSA, -1); len(want) == 1 || !slices.Equal(got, want) {
		t.Errorf("an SDK with RSA has the digests %q, want %q", got, want)
	}
}

func TestPlainSDKHasOnlyWhatItNeeds(t *testing.T) {
	for name, want := range map[string]bool{"Signer.java": true, "RsaSigner.java": false, "PageIterator.java": false, "WireTime.java": false} {
		if _, got := runtimeFile(t, object{}, name); got != want {
			t.Errorf("has %s: got %v, want %v", name, got, want)
		}
	}
}
