package mock_test

import (
	"encoding/json"
	"testing"

	"github.com/ropgen/ropgen/gateway/internal/testkit"
)

func TestThereAreThreePages(t *testing.T) {
	handler := newMock(t, testkit.Sample(t), nil)
	for number, want := range map[string]int{"1": 1, "3": 1, "4": 0} {
		var page struct {
			Total  int
			Orders []any
		}
		body := testkit.Send(t, handler, ropCall("order.search", "pageNo", number)).Body
		if err := json.Unmarshal([]byte(body), &page); err != nil || page.Total != 3 || len(page.Orders) != want {
			t.Errorf("page %s is %s", number, body)
		}
	}
}
