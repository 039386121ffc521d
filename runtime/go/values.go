package rop

import (
	"fmt"
	"io"
	"log/slog"
	"time"
)

// Ptr returns a pointer to value, for setting an optional field.
func Ptr[T any](value T) *T { return &value }

// Value returns what an optional field holds, or the zero value if it is unset.
func Value[T any](field *T) T {
	if field == nil {
		var zero T
		return zero
	}
	return *field
}

// Decimal is an exact number, such as "19.90". It never passes through a float.
type Decimal string

// Date is a calendar day, which no time zone shifts.
type Date struct {
	Year  int
	Month time.Month
	Day   int
}

// DateOf returns the day on which t falls in its own location.
func DateOf(t time.Time) Date {
	year, month, day := t.Date()
	return Date{year, month, day}
}

// In returns the midnight at which the day starts in location.
func (d Date) In(location *time.Location) time.Time {
	return time.Date(d.Year, d.Month, d.Day, 0, 0, 0, 0, location)
}

// String returns the day in the form 2006-01-02.
func (d Date) String() string { return fmt.Sprintf("%04d-%02d-%02d", d.Year, d.Month, d.Day) }

// MarshalText implements encoding.TextMarshaler.
func (d Date) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (d *Date) UnmarshalText(text []byte) error {
	if string(text) == (Date{}).String() {
		*d = Date{}
		return nil
	}
	t, err := time.Parse(time.DateOnly, string(text))
	if err == nil {
		*d = DateOf(t)
	}
	return err
}

const mask = "***"

// Secret is a password. It is sent as it is, but fmt, log/slog and encoding/json show it as ***.
// Convert it to a string to read or store it: a Secret that is *** is refused.
type Secret string

// Format implements fmt.Formatter.
func (Secret) Format(state fmt.State, _ rune) { _, _ = io.WriteString(state, mask) }

// LogValue implements slog.LogValuer.
func (Secret) LogValue() slog.Value { return slog.StringValue(mask) }

// MarshalText implements encoding.TextMarshaler.
func (Secret) MarshalText() ([]byte, error) { return []byte(mask), nil }
