package rop

// Only an SDK whose notifications are signed with RSA has this file.
func init() {
	newRSAVerifier = func(publicKey string, output Output) (verifier, error) {
		key, err := parsePlatformKey(publicKey)
		return func(text, signature string) bool { return verifyPKCS1v15(key, text, signature, output) }, err
	}
}
