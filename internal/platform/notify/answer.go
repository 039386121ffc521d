package notify

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// CheckAnswer returns nil if the sender would take a partner's answer for an acknowledgement, and otherwise says why not.
func CheckAnswer(api *model.API, event *model.Event, status int, body string) error {
	switch ack := api.Sender.Ack.Body; {
	case status < 200 || status > 299:
		return fmt.Errorf("the status is %d, and the sender expects 200", status)
	case ack != "" && body != ack && !isSameJSON(body, ack):
		return fmt.Errorf("the sender expects the body %q", ack)
	// A webhook's own response may rightly differ from its example.
	case event.Ack.Body != "" && strings.TrimSpace(body) == "":
		return errors.New("the body is empty, and the sender expects the webhook's response")
	default:
		return nil
	}
}

func isSameJSON(a, b string) bool {
	var first, second any
	return json.Unmarshal([]byte(a), &first) == nil && json.Unmarshal([]byte(b), &second) == nil && reflect.DeepEqual(first, second)
}
