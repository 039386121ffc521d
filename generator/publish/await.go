package publish

import (
	"context"
	"errors"
	"time"
)

const (
	// listingDelay is how long a registry's caches get to show what it has accepted.
	listingDelay = time.Minute
	firstPause   = 100 * time.Millisecond
	longestPause = 15 * time.Second
)

// unpublishedError says why a package that was uploaded can't be called published yet.
type unpublishedError struct{ error }

// await repeats ask, with growing pauses, while it returns an unpublishedError and the time-out has not passed. It
// returns the last result.
func await(ctx context.Context, timeout time.Duration, ask func() error) error {
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	for pause := firstPause; ; pause = min(2*pause, longestPause) {
		err := ask()
		if !errors.As(err, new(unpublishedError)) {
			return err
		}
		select {
		case <-ctx.Done():
			return err
		case <-time.After(pause):
		}
	}
}
