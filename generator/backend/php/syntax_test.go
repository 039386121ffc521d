package php

import (
	"bytes"
	"encoding/hex"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

func TestTextStaysText(t *testing.T) {
	_, missing := exec.LookPath("php")
	toolchain.Require(t, missing)
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{`\`, `'`, `"`, "$a", "{", "}", "\n", "\x00", "u", "?>", "*", "/", "好", "\u202E", " ", "@"}
	code, want := "<?php\n", ""
	for range 2000 {
		text := ""
		for range random.IntN(6) {
			text += pieces[random.IntN(len(pieces))]
		}
		code += "/**\n * " + escapeDoc(text) + "\n * @param\n *     " + escapeDoc(text) + "\n */\n"
		code += "echo bin2hex(" + quote(text) + "), ',';\n"
		want += hex.EncodeToString([]byte(text)) + ","
	}
	php := exec.CommandContext(t.Context(), "php", "-n")
	php.Stdin = bytes.NewReader(fitDocs(code))
	if got, err := php.CombinedOutput(); err != nil || string(got) != want {
		t.Errorf("PHP read the text differently: %v\n%.500s", err, got)
	}
}

func TestDocsHoldNoDirective(t *testing.T) {
	for text, want := range map[string]string{
		"@deprecated {@see x}":       "&#64;deprecated {&#64;see x}",
		"a@b.example, 1 < 2: true":   "a@b.example, 1 < 2: true",
		"x@codingStandardsIgnoreEnd": "x&#64;codingStandardsIgnoreEnd",
		"phpcs:ignoreFile <b>":       "phpcs&#58;ignoreFile &lt;b>",
		"*\u200B/":                   "*&#47;",
	} {
		if got := escapeDoc(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestFitDocs(t *testing.T) {
	long := strings.Repeat("word ", 22) + "end"
	for code, want := range map[string]string{
		"/**\n * \n *\n */\ncode\n":                      "code\n",
		"  /**\n   *  a  b\u3000c\n   *\n   */\n":        "  /** a b c */\n",
		"/**\n * a\r\r* b\n *\n *\n * @x\n */\n":         "/**\n * a\n *\n * * b\n *\n * @x\n */\n",
		"/**\n * @x\n *     a\rb\n * @y\n *     \n */\n": "/**\n * @x a b\n * @y\n */\n",
		"/**\n * @param\n *     " + long + "\n */\n":     "/**\n * @param\n *     " + long + "\n */\n",
		"/**\n * " + long + " more\n */\n":               "/**\n * " + long + "\n * more\n */\n",
	} {
		if got := string(fitDocs(code)); got != want {
			t.Errorf("%q: got %q, want %q", code, got, want)
		}
	}
}
