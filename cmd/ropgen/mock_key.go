package main

import (
	"crypto/rand"
	"fmt"
	"net"
	"strings"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/base/shell"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const madeUpAppKey = "demo"

// madeUpKey is the one app of a mock that has no file of secrets.
type madeUpKey struct {
	// held is what the gateway keeps: the secret itself or, for RSA, its public key.
	secret, held string
	hasSessions  bool
}

func makeUpKey(api *model.API) (*madeUpKey, error) {
	secret := rand.Text()
	key := &madeUpKey{secret: secret, held: secret, hasSessions: api.Profile.Params.Session != ""}
	if api.Profile.Digest != rop.RSASHA256 {
		return key, nil
	}
	var err error
	key.secret, key.held, err = makeUpKeyPair()
	return key, err
}

func (k *madeUpKey) store() gateway.SecretStore {
	return gateway.FixedSecrets(map[string]string{madeUpAppKey: k.held})
}

func (k *madeUpKey) instructions(address net.Addr, platformExports string) string {
	if tcp, isTCP := address.(*net.TCPAddr); isTCP && tcp.IP.IsUnspecified() {
		address = &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1), Port: tcp.Port}
	}
	var text strings.Builder
	export := func(name, value string) { fmt.Fprintf(&text, "export %s=%s\n", name, shell.Quote(value)) }
	fmt.Fprintf(&text, "This key is made up for this run. To keep it, give --secrets a file with the line %s=%s\n", madeUpAppKey, k.held)
	text.WriteString("Paste these into the shell that calls:\n\n")
	export("ROP_URL", "http://"+address.String()+"/router")
	export("ROP_APP_KEY", madeUpAppKey)
	export("ROP_APP_SECRET", k.secret)
	if k.hasSessions {
		export("ROP_SESSION", "any")
	}
	return text.String() + platformExports + "\n"
}
