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

// unpublished says why a package that was uploaded can't be called published yet.
type unpublished struct{ error }

// await asks again for as long as the answer is unpublished and there is time, and returns the last answer.
func await(ctx context.Context, patience time.Duration, ask func() error) error {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	for pause := firstPause; ; pause = min(2*pause, longestPause) {
		err := ask()
		if !errors.As(err, new(unpublished)) {
			return err
		}
		select {
		case <-ctx.Done():
			return err
		case <-time.After(pause):
		}
	}
}
