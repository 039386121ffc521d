package harness

import (
	"cmp"
	"fmt"

	"github.com/ropgen/ropgen/generator/model"
)

// Notification is a request from a platform, with what its receiver knows.
type Notification struct {
	Config WebhookConfig `json:"config"`
	// Rules takes the place of the spec's, if it is set. The receiver then knows no type of event.
	Rules   *WebhookRules `json:"rules,omitempty"`
	URL     string        `json:"url"`
	Headers [][2]string   `json:"headers"`
	Body    []byte        `json:"body"`
}

// WebhookConfig is what a receiver is given. A setting that is zero is not given.
type WebhookConfig struct {
	AppKey       string `json:"appKey,omitempty"`
	Secret       string `json:"secret,omitempty"`
	PublicKey    string `json:"publicKey,omitempty"`
	MaxAgeMs     int64  `json:"maxAgeMs,omitempty"`
	MaxBodyBytes int64  `json:"maxBodyBytes,omitempty"`
}

// WebhookRules is a sender's settings, with every default filled in.
type WebhookRules struct {
	Sign        string   `json:"sign"`
	Query       bool     `json:"query"`
	Form        bool     `json:"form"`
	HeaderList  string   `json:"headerList"`
	Digest      string   `json:"digest"`
	Text        string   `json:"text"`
	Pair        string   `json:"pair"`
	Join        string   `json:"join"`
	Output      string   `json:"output"`
	Unsigned    []string `json:"unsigned"`
	Blank       string   `json:"blank"`
	Type        string   `json:"type"`
	ID          string   `json:"id"`
	Time        string   `json:"time"`
	AppKey      string   `json:"appKey"`
	Data        string   `json:"data"`
	DefaultType string   `json:"defaultType"`
}

// Event is one that an SDK returned. Its time is in UTC, and its data goes by wire names.
type Event struct {
	Type, ID, Time string
	Data           any
}

// Ack is the answer that an SDK gives for a notification.
type Ack struct{ ContentType, Body string }

// Parse has an SDK read a notification. The error is for a fault of the driver, or data of the wrong type.
func (r *Runner) Parse(spec string, notification Notification) (Answer, error) {
	product, d, err := r.driverFor(spec)
	if err != nil {
		return Answer{}, fmt.Errorf("%w: %w", ErrNoDriver, err)
	}
	// Drivers get an empty list or text, and never a null.
	notification.Headers = append([][2]string{}, notification.Headers...)
	notification.Body = append([]byte{}, notification.Body...)
	answer, err := d.ask(command{Parse: &notification})
	if err != nil {
		return answer, err
	}
	p, types := &plan{names: product.SDK.Input.Names}, map[string]*model.Type{}
	for _, event := range product.SDK.Input.API.Events {
		if notification.Rules == nil {
			types[event.Type] = event.Data
		}
	}
	for i := range answer.Events {
		event := &answer.Events[i]
		t := cmp.Or(types[event.Type], generic)
		event.Data, event.Time = p.neutral(t, p.read(t, event.Data, "data")), neutralScalar(model.DateTime, event.Time)
	}
	return answer, p.err()
}
