package gateway

import (
	"context"
	"maps"
)

// SecretStore finds apps' secrets. It must be safe for concurrent use.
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
	return SecretFunc(func(_ context.Context, appKey string) (string, error) { return secrets[appKey], nil })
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
