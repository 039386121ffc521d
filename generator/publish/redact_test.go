package publish

import (
	"errors"
	"testing"
)

func TestAToolsOutputIsShownWithoutCredentials(t *testing.T) {
	t.Setenv("TWINE_PASSWORD", "hunter2")
	printed := "sent hunter2 to https://me:pw@example.com/a\nAuthorization: Bearer abc\n//example.com/:_authToken=abc"
	want := "sent *** to https://***@example.com/a\nAuthorization: Bearer ***\n//example.com/:_authToken=***"
	if got := (redacted{errors.New(printed), secretsInEnvironment()}).Error(); got != want {
		t.Errorf("got %q", got)
	}
}
