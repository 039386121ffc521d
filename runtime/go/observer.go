package rop

import (
	"cmp"
	"context"
	"log/slog"
	"time"
)

// Attempt is one try at a call. It holds no parameter and no secret.
type Attempt struct {
	Method  string
	Version string
	// Number is 1 for the first attempt.
	Number int
	Start  time.Time
	// Duration ends, for a download, when its bytes are handed to the caller.
	Duration time.Duration
	// Status is the HTTP status, or 0 if no reply came.
	Status int
	// Err is nil if the attempt succeeded.
	Err       error
	WillRetry bool
}

// Observer is told of each attempt, on the goroutine that made the call and with its context.
type Observer func(ctx context.Context, attempt Attempt)

// observe completes the description of an attempt that has just ended, and reports it.
func (c *call) observe(ctx context.Context, attempt Attempt) {
	attempt.Method, attempt.Version = c.method.Name, c.method.Version
	attempt.Status, attempt.Duration = c.status, time.Since(attempt.Start)
	for _, observer := range c.observers {
		observer(ctx, attempt)
	}
}

// WithLogger logs each attempt, as LogObserver describes.
func WithLogger(logger *slog.Logger) Option { return WithObserver(LogObserver(logger)) }

// LogObserver logs a success at the level Info, a failure that will be retried at Warn, and any other
// at Error. A nil logger stands for slog.Default.
func LogObserver(logger *slog.Logger) Observer {
	return func(ctx context.Context, attempt Attempt) {
		level := slog.LevelInfo
		attrs := []slog.Attr{
			slog.String("method", attempt.Method), slog.String("version", attempt.Version),
			slog.Int("attempt", attempt.Number), slog.Int("status", attempt.Status),
			slog.Duration("duration", attempt.Duration),
		}
		if attempt.Err != nil {
			level = slog.LevelError
			if attempt.WillRetry {
				level = slog.LevelWarn
			}
			attrs = append(attrs, slog.String("error", attempt.Err.Error()), slog.Bool("retry", attempt.WillRetry))
		}
		cmp.Or(logger, slog.Default()).LogAttrs(ctx, level, "rop call", attrs...)
	}
}
