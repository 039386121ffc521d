package gateway

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/ropgen/ropgen/gateway/internal/signing"
)

// SecretStore finds apps' secrets or, for RSA, their public keys as PEM or bare base64. It must be safe for concurrent use.
type SecretStore interface {
	// Secret returns the empty string for a key that it doesn't know, and an error only when it
	// can't tell.
	Secret(ctx context.Context, appKey string) (string, error)
}

// SecretFunc is a function that serves as a SecretStore.
type SecretFunc func(ctx context.Context, appKey string) (string, error)

// Secret calls f.
func (f SecretFunc) Secret(ctx context.Context, appKey string) (string, error) { return f(ctx, appKey) }

// FixedSecrets returns a store with a copy of the secrets, which are by app key.
func FixedSecrets(secrets map[string]string) SecretStore {
	secrets = maps.Clone(secrets)
	return fixedSecrets(func() map[string]string { return secrets })
}

// fixedSecrets holds its map inside a function, so that printing the store shows no secret.
type fixedSecrets func() map[string]string

func (f fixedSecrets) Secret(_ context.Context, appKey string) (string, error) {
	return f()[appKey], nil
}

func (f fixedSecrets) checkPublicKeys() error {
	// The longest value is checked first. A PEM that spans lines of a file is read as further app keys, which are
	// parts of the key and must not appear in the error.
	for _, appKey := range slices.SortedFunc(maps.Keys(f()), func(a, b string) int { return cmp.Or(len(f()[b])-len(f()[a]), cmp.Compare(a, b)) }) {
		if _, err := signing.PublicKey(f()[appKey]); err != nil && f()[appKey] != "" {
			return keyError(appKey, err)
		}
	}
	return nil
}

func keyError(appKey string, cause error) error {
	return fmt.Errorf("the key of the app %q can't be used: %w", appKey, cause)
}

// SessionChecker knows the open sessions. It must be safe for concurrent use.
type SessionChecker interface {
	// ValidSession reports whether the app may use the session, which is never empty. As in Rop it
	// is asked before the signature is checked, so it should change nothing.
	ValidSession(ctx context.Context, appKey, session string) (bool, error)
}

// SessionFunc is a function that serves as a SessionChecker.
type SessionFunc func(ctx context.Context, appKey, session string) (bool, error)

// ValidSession calls f.
func (f SessionFunc) ValidSession(ctx context.Context, appKey, session string) (bool, error) {
	return f(ctx, appKey, session)
}
