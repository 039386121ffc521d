package main

import (
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"encoding/base64"
	"errors"
	"fmt"
	"os"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/base/shell"
)

// platformKeyVariable holds the RSA private key with which mock and trigger sign as the platform.
const platformKeyVariable = "ROP_PLATFORM_PRIVATE_KEY"

// mockPlatformKey returns the key that a mock signs its replies with, which may be none. If it makes one up, it
// also returns the lines that set it in a shell. A mock with a file of secrets does that only if SDKs need a key.
func mockPlatformKey(api *model.API, hasSecrets bool) (privateKey, exports string, err error) {
	isWanted := api.NeedsPlatformKey || !hasSecrets && (api.ReplySign != "" || api.EventsUseRSA())
	if privateKey = os.Getenv(platformKeyVariable); privateKey != "" || !isWanted {
		return privateKey, "", nil
	}
	privateKey, publicKey, err := makeUpKeyPair()
	exports = fmt.Sprintf("export ROP_PLATFORM_KEY=%s\n", shell.Quote(publicKey))
	if api.EventsUseRSA() {
		exports += fmt.Sprintf("export %s=%s\n", platformKeyVariable, shell.Quote(privateKey))
	}
	return privateKey, exports, err
}

// makeUpKeyPair returns a new RSA key and its public half, as bare base64.
func makeUpKeyPair() (privateKey, publicKey string, err error) {
	pair, err := rsa.GenerateKey(rand.Reader, 2048)
	if err != nil {
		return "", "", err
	}
	private, privateErr := x509.MarshalPKCS8PrivateKey(pair)
	public, publicErr := x509.MarshalPKIXPublicKey(&pair.PublicKey)
	return base64.StdEncoding.EncodeToString(private), base64.StdEncoding.EncodeToString(public), errors.Join(privateErr, publicErr)
}
