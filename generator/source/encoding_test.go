package source_test

import (
	"math/rand/v2"
	"testing"

	"golang.org/x/text/encoding/simplifiedchinese"
)

func TestEverydayChineseIsReadInGB18030(t *testing.T) {
	texts := []string{"Page«订单»", "List«Long»", "好评👍", "肩境坟柯肩境坟柯"}
	random := rand.New(rand.NewPCG(5, 6))
	for range 300 {
		var pairs []byte
		for range 4 + random.IntN(8) {
			pairs = append(pairs, byte(0xB0+random.IntN(0xD7-0xB0)), byte(0xA1+random.IntN(94)))
		}
		text, err := simplifiedchinese.GBK.NewDecoder().Bytes(pairs)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, "订单 "+string(text))
	}
	for _, text := range texts {
		saved, err := simplifiedchinese.GB18030.NewEncoder().String("a: " + text)
		if err != nil {
			t.Fatal(err)
		}
		if root, printed := read(t, "spec", saved); root.Get("a").Value() != text {
			t.Errorf("%s: got %v\n%s", text, root.Value(), printed)
		}
	}
}
