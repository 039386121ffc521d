package reference_test

import (
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

func TestThePageListsEvents(t *testing.T) {
	b := open(t, toolchain.Root("specs", "sample.yaml"), 1280)
	b.click("#events summary")
	b.expectShown("Notifications", "order.paid", "An order was paid.", "The sum in yuan.", "How notifications are signed")
	b.photograph("events")
}
