package rop

import (
	"cmp"
	"crypto/sha1"
	"encoding/json"
	"fmt"
	"math/rand"
	"os"
	"slices"
	"testing"
	"unicode/utf16"
)

func TestSignMatchesThePublishedVectors(t *testing.T) {
	data, err := os.ReadFile("testdata/signatures.json")
	if err != nil {
		t.Fatal(err)
	}
	var vectors []struct {
		Name, Secret, Sign string
		Digest             Digest
		Params             map[string]string
	}
	if err := json.Unmarshal(data, &vectors); err != nil || len(vectors) == 0 {
		t.Fatalf("no vectors: %v", err)
	}
	for _, vector := range vectors {
		var params []Param
		for name, value := range vector.Params {
			params = append(params, Param{name, value})
		}
		before := slices.Clone(params)
		if got := Sign(vector.Digest, vector.Secret, params); got != vector.Sign {
			t.Errorf("%s: got %s, want %s", vector.Name, got, vector.Sign)
		}
		if !slices.Equal(params, before) {
			t.Errorf("%s: Sign changed its argument", vector.Name)
		}
	}
}

func TestSignOrdersAnyNumberOfNamesAsJavaDoes(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	alphabet := []rune("aZ_[0é中\uD7FF\uE000\uFFFF😀\U0010FFFF")
	for count := range 60 {
		params := make([]Param, count)
		for i := range params {
			name := make([]rune, random.Intn(4))
			for j := range name {
				name[j] = alphabet[random.Intn(len(alphabet))]
			}
			params[i] = Param{string(name), fmt.Sprint("value ", i)}
		}
		got := Sign(SHA1, "s", params)
		slices.SortStableFunc(params, func(a, b Param) int {
			want := slices.Compare(utf16.Encode([]rune(a.Name)), utf16.Encode([]rune(b.Name)))
			if order := CompareNames(a.Name, b.Name); cmp.Compare(order, 0) != want {
				t.Errorf("CompareNames(%q, %q) = %d, want %d", a.Name, b.Name, order, want)
			}
			return want
		})
		if want := fmt.Sprintf("%X", sha1.Sum(signedText("s", params))); got != want {
			t.Errorf("%d parameters: got %s, want %s", count, got, want)
		}
	}
}

func TestIsBlankFollowsJava(t *testing.T) {
	for text, want := range map[string]bool{
		"": true, " \t\r\n\x1c\u3000\u2028\u200a": true,
		"\u00a0": false, "\u2007": false, "\u0085": false, "\x00": false, "\x1b": false, " a": false,
	} {
		if got := IsBlank(text); got != want {
			t.Errorf("IsBlank(%q) = %v", text, got)
		}
	}
}

var tenParams = []Param{
	{"appKey", "00001"}, {"method", "user.add"}, {"v", "1.0"}, {"format", "json"}, {"locale", "zh_CN"},
	{"sessionId", "5F3A9C0E7B1D4E2A8C6F0B9D3E7A1C55"}, {"userName", "tomson"}, {"salary", "2500"},
	{"email", "tomson@example.com"}, {"birthday", "1990-01-02 03:04:05"},
}

const benchSecret = "abcdeabcdeabcdeabcdeabcde"

func signedText(secret string, params []Param) []byte {
	text := secret
	for _, param := range params {
		text += param.Name + param.Value
	}
	return []byte(text + secret)
}

func TestSignAllocatesAtMostTwice(t *testing.T) {
	if count := testing.AllocsPerRun(100, func() { Sign(SHA1, benchSecret, tenParams) }); count > 2 {
		t.Errorf("%v allocations", count)
	}
}

var (
	lastSignature string
	lastSum       [sha1.Size]byte
)

func BenchmarkSign(b *testing.B) {
	b.ReportAllocs()
	for range b.N {
		lastSignature = Sign(SHA1, benchSecret, tenParams)
	}
}

func BenchmarkSHA1(b *testing.B) {
	text := signedText(benchSecret, tenParams)
	for range b.N {
		lastSum = sha1.Sum(text)
	}
}
